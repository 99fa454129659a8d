# The readings are made by scripts/synthetic_readings.py.
format: 1
title:
  ja: 漏えい電磁界の発生機構と、近傍の測定値による遠方界の推定
  en: How a coupler leaks, and its far field from readings close by
document:
  number: {ja: 計算例 13, en: Example 13}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  circuit:
    kind: coupler
    title: {ja: 受電側の同調と電流, en: The receiver's tuning and the currents}
    frequency: {value: 100 kHz, assumed: true}
    network:
      model: coils
      primary: &coil
        radius: {value: 150 mm, assumed: true}
        turns: {value: 10, assumed: true}
        wire_diameter: {value: 3 mm, assumed: true}
        resistance: {value: 50 mΩ, assumed: true}
      secondary: *coil
      gap: {value: 100 mm, assumed: true}
    circuit:
      source: {current: {value: 5 A, assumed: true}}
      load: {resistance: {value: 0.2 Ω, assumed: true}}
    cases:
      tuned: {title: &tuned {ja: 同調, en: Tuned}, circuit.load.resistance: null}
      inductive:
        title: &inductive {ja: 誘導性に離調, en: "Detuned, inductive"}
        circuit.secondary.capacitance: {value: 43.7 nF, assumed: true}
      bare: {title: &bare {ja: 補償なし, en: No capacitor}, circuit.secondary.compensation: none}
    example: tuned

  pair:
    kind: leakage
    title: {ja: コイル対の漏えい, en: Leakage of the pair}
    coupler: {from: circuit.tuned}
    points:
      10m: [10, 0, 1]
      5km: [4000, 0, 3000]
    cases:
      tuned: {title: *tuned}
      inductive: {title: *inductive, coupler.from: circuit.inductive}
      bare: {title: *bare, coupler.from: circuit.bare}
    example: inductive

  loop:
    kind: leakage
    title: {ja: 単一ループの準静界・誘導界・放射界, en: One loop from the near field to the far}
    frequency: {value: 100 kHz, cite: hatono}
    loops:
      - {radius: {value: 50 mm, assumed: true}, current: {value: 1 A, assumed: true}}
    points:
      10m: [10, 0, 0]
    cases:
      100khz: {title: 100 kHz}
      10mhz: {title: 10 MHz, frequency.value: 10 MHz}
      kr10:
        title: {ja: 10 MHz・kr = 10, en: "10 MHz, kr = 10"}
        frequency.value: 10 MHz
        points: {far: [{from: loop.10mhz.far_distance}, 0, 0]}
    example: 10mhz
    published_in: hatono
    published:
      100khz.rule_ratio: 20 dB
      100khz.far_distance: 4.8 km
      10mhz.far_distance: 48 m
      kr10.far.radiation_over_induction:
        value: 10 dB
        note:
          ja: 二つの項の振幅比は kr に等しく、kr = 10 では 20 dB となる。公表値は、この比を 10 log で表した値に相当する。
          en: The two terms' amplitudes are in the ratio kr, which is 20 dB at kr = 10. The published value is 10 log of that ratio.

  site:
    kind: estimate
    title: {ja: 10 m の模擬データによる推定, en: Estimate from synthetic readings at 10 m}
    frequency: {from: circuit.frequency}
    height: 50 mm
    uncertainty: {value: 1 dB, assumed: true}
    points:
      5km: {distance: 4000 m, height: 3000 m}
    cases:
      loop: {title: {ja: 磁界のみ, en: H alone}, readings: {file: data/synthetic-h.csv, synthetic: true}}
      both: {title: {ja: 磁界と電界, en: H and E}, readings: {file: data/synthetic-h-and-e.csv, synthetic: true}}
    example: loop
