# WPT leakage in the medium-wave band against indoor AM reception.
format: 1
title:
  ja: WPT と中波放送との所要離隔距離の再計算
  en: Separation of WPT from AM broadcast reception, recomputed
document:
  number: {ja: 計算例 7, en: Example 7}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21
precision:
  distance: 0.1 m

analyses:
  published-slope:
    kind: separation
    title: {ja: 42 dB/decade による計算, en: At 42 dB/decade}
    interferer: &leakage
      use: leakage-in-am-band
      frequency: {value: 594 kHz, assumed: true, note: {ja: 放送波の一例, en: One broadcast carrier}}
    path:
      model: power-law
      slope: {value: 42 dB/decade, note: {ja: 公表値から推定, en: Inferred from the published table}}
      losses: &walls
        wall: {value: 0 dB, cite: bwf-2014, note: {ja: 暫定値, en: Provisional}}
    victim: {use: am-broadcast}
    cases: data/rooms.csv
    published_in: bwf-2014
    published:
      mobile-l0.distance: 54.8 m
      mobile-l4.distance: 31.7 m
      mobile-l5.distance: 24.1 m
      mobile-l6.distance: 13.9 m
      mobile-l7.distance: 18.3 m
      mobile-l8.distance: 31.7 m
      home-l0.distance: 42.8 m
      home-l4.distance: 24.8 m
      home-l5.distance: 18.8 m
      home-l6.distance: 10.9 m
      home-l7.distance: 14.3 m
      home-l8.distance: 24.8 m
      ev-l0.distance: 42.8 m
      ev-l1.distance: 32.6 m
      ev-l2.distance: 24.8 m
      ev-l3.distance: 14.3 m

  cube-law:
    kind: separation
    title: {ja: 距離の 3 乗則による計算, en: Under the cube law}
    interferer: *leakage
    path: {model: power-law, slope: 60 dB/decade, losses: *walls}
    victim: {use: am-broadcast}
    cases: data/rooms.csv

  noise:
    kind: separation
    title: {ja: ITU-R 勧告による試算, en: Estimate by ITU-R methods}
    interferer: *leakage
    path: {model: sm2028}
    victim:
      title: {ja: 中波放送, en: AM broadcasting}
      model: background-noise
      bandwidth: {value: 9 kHz, assumed: true, note: {ja: チャネル間隔, en: The channel spacing}}
    cases:
      city: {title: {ja: 市街地, en: City}, victim.environment: city}
      residential: {title: {ja: 住宅地, en: Residential}, victim.environment: residential}
      rural: {title: {ja: 田園地帯, en: Rural}, victim.environment: rural}

  several:
    kind: separation
    title: {ja: 複数台の合成, en: Several devices}
    interferer:
      frequency: {from: noise.interferer.frequency}
      level: {value: 46.5 dBµV/m, cite: bwf-2014, note: {ja: 1 台当たり, en: Of one device}}
      at: {value: 3 m, assumed: true}
    path: {model: power-law, slope: 60 dB/decade}
    victim: {model: none}
    cases:
      power: {title: {ja: 独立, en: Independent}, interferer.addition: power}
      coherent: {title: {ja: 同期, en: Locked}, interferer.addition: coherent}
    sweep:
      interferer.count: [1, 2, 3, 4, 5, 10]
    published_in: bwf-2014
    published:
      power_1.net_e: 46.5 dBµV/m
      power_2.net_e: 49.5 dBµV/m
      power_3.net_e: 51.3 dBµV/m
      power_4.net_e: 52.5 dBµV/m
      power_5.net_e: 53.5 dBµV/m
      power_10.net_e: 56.5 dBµV/m
