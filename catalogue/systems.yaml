# WPT systems, for `interferer` and for the `systems` of a band plan.
entries:
  ev-3kw:
    type: system
    title: {ja: 電気自動車用 WPT（3 kW）, en: EV charging (3 kW)}
    cite: bwf-2014
    note: {ja: レベルは目標値。4 帯域は 2014 年時点の候補である。, en: The level is a target. The four bands were the candidates of 2014.}
    keys:
      band: [42-48 kHz, 52-58 kHz, 79-90 kHz, 140.91-148.5 kHz]
      level: {value: 91.3 dBµV/m, note: &target {ja: 目標値, en: Target level}}
      at: 30 m
  ev-7.7kw:
    type: system
    title: {ja: 電気自動車用 WPT（7.7 kW）, en: EV charging (7.7 kW)}
    cite: bwf-2014
    keys:
      use: ev-3kw
      level: {value: 95.4 dBµV/m, note: *target}
  home:
    type: system
    title: {ja: 家庭・オフィス機器用 WPT, en: Home and office WPT}
    cite: bwf-2014
    note: {ja: 最大 1.5 kW。高調波の値は第2高調波のみ公表されている。, en: Up to 1.5 kW. Only the second harmonic has a published level.}
    keys:
      band: [20.05-38 kHz, 42-58 kHz, 62-100 kHz]
      level: {value: 60.0 dBµV/m, note: *target}
      harmonics: {2: 44.8 dBµV/m}
      at: 30 m
  mobile-480khz:
    type: system
    title: {ja: モバイル機器用 WPT（電界結合）, en: Mobile WPT (electric coupling)}
    cite: bwf-2014
    note: {ja: 最大 100 W 程度。出典に基準距離の記載はない。, en: Up to about 100 W. The source does not state the level's distance.}
    keys:
      band: 480-524 kHz
      level: {value: 102 dBµV/m, note: *target}
      at: {value: 3 m, assumed: true, note: {ja: 公表された離隔距離から推定, en: Inferred from the published separations}}
  mobile-6.78mhz:
    type: system
    title: {ja: モバイル機器用 WPT（6.78 MHz 帯）, en: Mobile WPT (6.78 MHz)}
    cite: bwf-2014
    note: {ja: 出典に漏えいレベルの記載がないため、level と at は利用者が与える。, en: "The source gives no level: supply level and at."}
    keys:
      band: 6765-6795 kHz
  charger-100khz:
    type: system
    title: {ja: 100 kHz 帯 WPT（300 W）, en: 100 kHz charger (300 W)}
    cite: railway-wg
    keys:
      band: 100-148.5 kHz
      level: {value: 34.5 dBµA/m, note: {ja: 実測最大値, en: Greatest reading}}
      at: 3 m
      measured_power: 100 W
      power: 300 W
      coil: {diameter: 39.5 mm, turns: 14}
  leakage-in-am-band:
    type: system
    title: {ja: 中波放送帯への WPT の漏えい, en: WPT leakage in the AM band}
    cite: bwf-2014
    note: {ja: 中波放送との検討で、全ての WPT に共通して用いられた目標値。, en: The target that the AM study uses for every WPT system.}
    keys:
      band: {value: 526.5-1606.5 kHz, cite: radio-act-rules, secondary: true}
      level: {value: 71.5 dBµV/m, note: *target}
      at: 3 m
