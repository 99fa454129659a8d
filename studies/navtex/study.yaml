# Mobile WPT at 480-524 kHz against a ship's NAVTEX receiver.
format: 1
title:
  ja: モバイル機器用 WPT と NAVTEX との所要離隔距離の再計算
  en: Separation of mobile WPT from NAVTEX, recomputed
document:
  number: {ja: 計算例 6, en: Example 6}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21
precision:
  improvement: {step: 0.1 dB, rounding: up}

analyses:
  receiver:
    kind: separation
    title: {ja: NAVTEX 受信機, en: NAVTEX receiver}
    interferer: {use: mobile-480khz, frequency: {value: 490 kHz, cite: bwf-2014}}
    path:
      model: power-law
      slope: {value: 60 dB/decade, cite: bwf-2014, note: {ja: 距離の 3 乗則, en: The cube law}}
    victim: {use: navtex}
    mitigations:
      wall: {value: 10 dB, cite: bwf-2014, title: {ja: 床・壁による減衰, en: Decks and walls}}
    available: {value: 10 m, cite: bwf-2014, note: {ja: アンテナまでの最小距離, en: Least distance to the antenna}}
    cases:
      cabin1: {title: {ja: 船室（床 1 枚）, en: "Cabin, one deck"}}
      cabin2: {title: {ja: 船室（床 2 枚）, en: "Cabin, two decks"}, mitigations.wall.value: 20 dB}
      port: {title: {ja: 港湾施設（壁 1 枚）, en: "Port building, one wall"}, available.value: 25 m}
    published_in: bwf-2014
    rounded: [interferer.level]
    published:
      cabin1.thermal_noise: -147 dBm
      cabin1.distance: 26.1 m
      cabin2.distance: 17.8 m
      port.distance: 26.1 m
