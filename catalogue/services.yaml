# Radio services. An entry of type `band` has no limit: as a victim, it needs a `model` and a limit from the study.
entries:
  jjy:
    type: band
    title: {ja: 標準電波（JJY）, en: JJY time signals}
    cite: jjy
    keys:
      band: [40 kHz, 60 kHz]
  navtex:
    type: victim
    title: {ja: NAVTEX, en: NAVTEX}
    cite: bwf-2014
    note: {ja: 帯域は 424、490 及び 518 kHz を中心とする 0.5 kHz 幅である。, en: "Each band is 0.5 kHz wide, around 424, 490 and 518 kHz."}
    keys:
      model: sensitivity
      band: [423.75-424.25 kHz, 489.75-490.25 kHz, 517.75-518.25 kHz]
      sensitivity: 42 dBµV/m
      protection_ratio: 6 dB
      noise: {bandwidth: 0.5 kHz, temperature: 300 K, noise_figure: 6 dB}
  navdat:
    type: band
    title: {ja: NAVDAT, en: NAVDAT}
    cite: bwf-2014
    keys:
      band: 495-505 kHz
  maritime-mf:
    type: band
    title: {ja: 船舶無線等, en: Maritime and other MF services}
    cite: bwf-2014
    keys:
      band: 405-526.5 kHz
  am-broadcast:
    type: victim
    title: {ja: 中波放送, en: AM broadcasting}
    cite: bwf-2014
    secondary: true
    note:
      ja: 許容干渉レベルは法定値ではなく、背景雑音に基づく議論の出発点である。帯域は引用資料による。
      en: The limit is no legal one, but a starting point based on background noise. The band is from a secondary source.
    keys:
      model: field
      band: {value: 526.5-1606.5 kHz, cite: radio-act-rules}
      limit: {value: 23 dBµV/m, secondary: false}
  am-broadcast-mobile-wpt:
    type: victim
    title: {ja: 中波放送, en: AM broadcasting}
    cite: bwf-2014
    secondary: true
    note: {ja: 出典が 480～524 kHz の WPT に対して用いた値。, en: With the limit that the source uses against WPT at 480–524 kHz.}
    keys:
      use: am-broadcast
      limit: {value: 18.5 dBµV/m, secondary: false}
  fixed-mobile-6.78mhz:
    type: band
    title: {ja: 固定・移動通信（6.78 MHz 帯）, en: Fixed and mobile (6.78 MHz)}
    cite: bwf-2014
    keys:
      band: 6765-6795 kHz
  amateur:
    type: band
    title: {ja: アマチュア無線, en: Amateur radio}
    cite: amateur-bands
    secondary: true
    note: {ja: 2023年9月のバンドプラン改正による変更の有無は未確認。, en: Whether the band plan of September 2023 moved any edge was not checked.}
    keys:
      band:
        135khz: 135.7-137.8 kHz
        475khz: 472-479 kHz
        1.9mhz: [1800-1875 kHz, 1907.5-1912.5 kHz]
        3.5mhz: [3500-3580 kHz, 3599-3612 kHz, 3662-3687 kHz]
        3.8mhz: [3702-3716 kHz, 3745-3770 kHz, 3791-3805 kHz]
        7mhz: 7000-7200 kHz
        10mhz: 10100-10150 kHz
        14mhz: 14000-14350 kHz
        18mhz: 18068-18168 kHz
        21mhz: 21000-21450 kHz
        24mhz: 24890-24990 kHz
        28mhz: 28-29.7 MHz
        50mhz: 50-54 MHz
        144mhz: 144-146 MHz
        430mhz: 430-440 MHz
        1200mhz: 1260-1300 MHz
  ism:
    type: band
    title: {ja: ISM 周波数帯, en: ISM bands}
    cite: fcc-18
    secondary: true
    note:
      ja: 地域限定の 433.05～434.79 MHz と 902～928 MHz（南北アメリカ）は含まない。6.78 MHz 帯は各国の承認による。
      en: Without the regional 433.05–434.79 MHz and 902–928 MHz (the Americas). The 6.78 MHz band needs each country's acceptance.
    keys:
      band:
        - 6.765-6.795 MHz
        - 13.553-13.567 MHz
        - 26.957-27.283 MHz
        - 40.66-40.70 MHz
        - 2400-2500 MHz
        - 5725-5875 MHz
        - 24.00-24.25 GHz
  fcc-18.303:
    type: band
    title: {ja: 米国で ISM 機器の運用が禁止される周波数帯, en: Bands barred to ISM equipment in the US}
    cite: fcc-18
    secondary: true
    note: {ja: このほかに VHF の遭難周波数帯が三つある。, en: "Three VHF distress bands are barred too, and are not listed here."}
    keys:
      band: [490-510 kHz, 2170-2194 kHz, 8354-8374 kHz]
