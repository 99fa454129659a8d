# EV and home WPT against the on-board receivers of automatic train stops.
format: 1
title:
  ja: 電気自動車用及び家庭・オフィス機器用 WPT と ATS との所要離隔距離の再計算
  en: Separation of EV and home WPT from ATS, recomputed
document:
  number: {ja: 計算例 4, en: Example 4}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21
precision:
  distance: 0.1 m
  horizontal_distance: 0.1 m
  vertical_distance: 0.1 m

analyses:
  correction:
    kind: separation
    title: {ja: モデル2の距離補正, en: Distance correction of model 2}
    interferer:
      frequency: {value: 85 kHz, cite: bwf-2014}
      level: {value: 2.01 mA/m, cite: bwf-2014, note: {ja: 鉛直成分の解析値, en: Simulated vertical component}}
      at: &slant
        horizontal: {value: 10 m, cite: bwf-2014}
        vertical: {value: 6 m, cite: bwf-2014}
    path: &cube-law
      model: power-law
      slope: {value: 60 dB/decade, cite: bwf-2014, note: {ja: 距離の 3 乗則, en: The cube law}}
    victim:
      model: none
      at: {value: 10 m, cite: bwf-2014}
      reference: {value: 4.83 mA/m, cite: bwf-2014, note: {ja: 3 軸合成の最大値, en: Greatest total field}}
    published_in: bwf-2014
    published:
      distance_correction:
        value: 2.0 dB
        note:
          ja: 公表値は距離比の対数の 30 倍である。磁界強度に 3 乗則を適用する場合は 60 倍となる。
          en: The published value is 30 times the logarithm of the distance ratio. For a field strength, the cube law gives 60 times.

  ev:
    kind: separation
    title: {ja: 電気自動車用 WPT, en: EV charging}
    interferer: {use: ev-7.7kw}
    path: *cube-law
    victim: {use: ats-ev-bands}
    mitigations:
      direction:
        title: &vertical-only {ja: 鉛直成分の低減量, en: Vertical component only}
        value: 5.6 dB
        cite: bwf-2014
    direction: *slant
    cases:
      7kw-model1: &model1
        group: 7.7 kW
        title: {ja: モデル1, en: Model 1}
        mitigations.direction.value: 30.0 dB
        direction.vertical.value: 0 m
      7kw-model2: &model2
        group: 7.7 kW
        title: {ja: モデル2～4（公表）, en: "Models 2–4, as published"}
      7kw-corrected: &corrected
        group: 7.7 kW
        title: {ja: モデル2（再計算）, en: "Model 2, recomputed"}
        mitigations.direction: {title: *vertical-only, from: correction.reduction}
      3kw-model1: {<<: *model1, group: 3 kW, interferer.use: ev-3kw}
      3kw-model2: {<<: *model2, group: 3 kW, interferer.use: ev-3kw}
      3kw-corrected: {<<: *corrected, group: 3 kW, interferer.use: ev-3kw}
    published_in: bwf-2014
    rounded: [interferer.level]
    published:
      7kw-model1.net_h: 4.9 µA/m
      7kw-model1.loop_current: 3.1 µA
      7kw-model1.distance: 2.2 m
      7kw-model2.net_h: 82.2 µA/m
      7kw-model2.loop_current: 51.4 µA
      7kw-model2.distance: 5.7 m
      7kw-model2.horizontal_distance: 4.9 m
      3kw-model1.net_h: 3.1 µA/m
      3kw-model1.loop_current: 1.9 µA
      3kw-model2.net_h: 51.3 µA/m
      3kw-model2.loop_current: 32.1 µA

  home:
    kind: separation
    title: {ja: 家庭・オフィス機器用 WPT, en: Home WPT}
    interferer: {use: home, harmonics: null, frequency: {cite: bwf-2014}}
    path: *cube-law
    victim: {use: ats-home-bands}
    cases:
      low: {title: {ja: 20.05～38 kHz, en: 20.05–38 kHz}, interferer.frequency.value: 29 kHz}
      middle: {title: {ja: 42～58 kHz, en: 42–58 kHz}, interferer.frequency.value: 50 kHz}
      high: {title: {ja: 62～100 kHz, en: 62–100 kHz}, interferer.frequency.value: 81 kHz}
    published_in: bwf-2014
    published:
      low.limit_h: 98.1 dBµA/m
      low.distance: 1.0 m
      middle.limit_h: 98.1 dBµA/m
      middle.distance: 1.0 m
      high.limit_h: 81.6 dBµA/m
      high.distance: 1.8 m

  later-survey:
    kind: separation
    title: {ja: その後の調査による許容妨害電流での試算, en: With the later survey's limit}
    interferer: {use: ev-7.7kw, band: {value: 140.91-148.5 kHz, cite: bwf-2014}}
    path: *cube-law
    victim: {use: ats-100khz}
    mitigations:
      direction: {title: *vertical-only, from: correction.reduction}

  test-loop:
    kind: separation
    title: {ja: 試験ループの換算係数の検算, en: Check of the test loop's factor}
    interferer: {use: ev-7.7kw}
    path: *cube-law
    victim: {use: ats-ev-bands, field_per_current: null}
    mitigations:
      direction: {title: *vertical-only, from: correction.reduction}
    published_in: bwf-2014
    published:
      test_field:
        value: 1.6 mA/m
        note:
          ja: 公表値は 2 種類の電磁界解析による値であり、再計算値は線状電流とみなした値である。小さい方の公表値を用いると、所要離隔距離は安全側となる。
          en: The published value is from two field simulators, and ours is for a filament. The smaller, published one gives the longer separation, and so errs on the safe side.
