# EV and home WPT against clocks and watches that receive the 40 kHz and 60 kHz time signals.
# Each table in data/ gives a frequency, and the receiver's limit there.
format: 1
title:
  ja: 電気自動車用及び家庭・オフィス機器用 WPT と電波時計との所要離隔距離の再計算
  en: Separation of EV and home WPT from radio-controlled clocks, recomputed
document:
  number: {ja: 計算例 2, en: Example 2}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21
precision:
  distance: 0.1 m

analyses:
  ev-3kw: &common
    kind: separation
    title: {ja: 電気自動車用 WPT・3 kW, en: "EV charging, 3 kW"}
    interferer: &interferer
      title: {ja: 電気自動車用 WPT（3 kW）, en: EV charging (3 kW)}
      frequency:
        cite: bwf-2014
        note: {ja: 各帯域で受信周波数に最も近い周波数, en: The edge of each band that is nearest the receiver}
      level: &target {value: 91.3 dBµV/m, cite: bwf-2014, note: {ja: 目標値, en: Target level}}
      at: {value: 30 m, cite: bwf-2014}
    path:
      model: power-law
      slope: {value: 60 dB/decade, note: {ja: 距離の 3 乗則, en: The cube law}}
    victim:
      model: field
      limit: {cite: bwf-2014, note: {ja: 日本時計協会の提示値, en: From the clock makers' association}}
    available: {value: 10 m, cite: bwf-2014, note: {ja: 許容できる離隔距離, en: The acceptable separation}}
    cases: data/ev.csv
    published_in: bwf-2014
    published:
      clock40-42khz.distance: 33.0 m
      clock40-52khz.distance: 20.0 m
      clock40-79khz.distance: 14.2 m
      clock40-141khz.distance: 11.2 m
      clock60-48khz.distance: 16.0 m
      clock60-58khz.distance: 29.7 m
      clock60-79khz.distance: 15.1 m
      clock60-141khz.distance: 10.4 m
      watch40-42khz.distance: 35.8 m
      watch40-52khz.distance: 22.8 m
      watch40-79khz.distance: 16.4 m
      watch40-141khz.distance: 15.2 m
      watch60-48khz.distance: 27.2 m
      watch60-58khz.distance: 42.4 m
      watch60-79khz.distance: 25.6 m
      watch60-141khz.distance: 17.1 m

  ev-7kw:
    <<: *common
    title: {ja: 電気自動車用 WPT・7.7 kW, en: "EV charging, 7.7 kW"}
    interferer:
      <<: *interferer
      title: {ja: 電気自動車用 WPT（7.7 kW）, en: EV charging (7.7 kW)}
      level: {<<: *target, value: 95.4 dBµV/m}
    published:
      clock40-42khz.distance: 38.6 m
      clock40-52khz.distance: 23.4 m
      clock40-79khz.distance: 16.7 m
      clock40-141khz.distance: 13.1 m
      clock60-48khz.distance: 18.7 m
      clock60-58khz.distance: 34.7 m
      clock60-79khz.distance: 17.7 m
      clock60-141khz.distance: 12.1 m
      watch40-42khz.distance: 41.9 m
      watch40-52khz.distance: 26.7 m
      watch40-79khz.distance: 19.1 m
      watch40-141khz.distance: 17.8 m
      watch60-48khz.distance: 31.8 m
      watch60-58khz.distance: 49.6 m
      watch60-79khz.distance: 30.0 m
      watch60-141khz.distance: 20.0 m

  home:
    <<: *common
    title: {ja: 家庭・オフィス機器用 WPT・基本波, en: "Home WPT, fundamental"}
    interferer:
      <<: *interferer
      title: &home {ja: 家庭・オフィス機器用 WPT, en: Home and office WPT}
      level: {<<: *target, value: 60.0 dBµV/m}
    cases: data/home.csv
    published:
      clock40-38khz.distance: 9.7 m
      clock40-42khz.distance: 9.9 m
      clock40-62khz.distance: 5.0 m
      clock60-38khz.distance: 3.8 m
      clock60-58khz.distance: 8.9 m
      clock60-62khz.distance: 9.1 m
      watch40-38khz.distance: 10.5 m
      watch40-42khz.distance: 10.8 m
      watch40-62khz.distance: 5.8 m
      watch60-38khz.distance: 6.4 m
      watch60-58khz.distance: 12.7 m
      watch60-62khz.distance: 12.9 m

  harmonic:
    <<: *common
    title: {ja: 家庭・オフィス機器用 WPT・第2高調波, en: "Home WPT, second harmonic"}
    interferer:
      <<: *interferer
      title: *home
      frequency: {cite: bwf-2014, note: {ja: 第2高調波の周波数, en: The frequency of the harmonic}}
      level: {<<: *target, value: 44.8 dBµV/m}
    cases: data/harmonic.csv
    published:
      clock40-40khz.distance: 24.6 m
      clock40-42khz.distance: 5.5 m
      clock60-58khz.distance: 5.0 m
      clock60-60khz.distance: 24.6 m
      clock60-62khz.distance: 5.1 m
      watch40-40khz.distance: 24.6 m
      watch40-42khz.distance: 6.0 m
      watch60-58khz.distance: 7.1 m
      watch60-60khz.distance: 24.6 m
      watch60-62khz.distance: 7.2 m
