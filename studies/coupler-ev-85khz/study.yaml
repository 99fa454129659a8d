# One chain: coil geometry, circuit, leakage, and the distance from the railway.
format: 1
title:
  ja: 85 kHz 帯の電気自動車用結合器の設計と ATS との所要離隔距離
  en: An 85 kHz EV coupler, from its coils to its separation from ATS
document:
  number: {ja: 計算例 10, en: Example 10}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  pad:
    kind: coupler
    title: {ja: 結合器と回路, en: Coupler and circuit}
    frequency: {value: 85 kHz, assumed: true}
    network:
      model: coils
      primary:
        length: {value: 650 mm, assumed: true}
        width: {value: 500 mm, assumed: true}
        turns: {value: 10, assumed: true}
        pitch: &pitch {value: 10 mm, assumed: true}
        wire_diameter: &wire {value: 5 mm, assumed: true}
        strands: &strands {value: 1200, assumed: true}
        strand_diameter: &strand {value: 0.1 mm, assumed: true}
      secondary:
        radius: {value: 200 mm, assumed: true}
        turns: {value: 12, assumed: true}
        pitch: *pitch
        wire_diameter: *wire
        strands: *strands
        strand_diameter: *strand
      gap: {value: 150 mm, assumed: true}
      offset: {value: 0 mm, assumed: true}
    circuit:
      primary: &series {compensation: series, quality: {value: 1000, assumed: true}}
      secondary: *series
      load: {resistance: {value: 10 Ω, assumed: true}, power: {value: 3.0 kW, assumed: true}}
    cases:
      nominal: {title: &nominal {ja: 標準, en: Nominal}}
      wide: {title: &wide {ja: ギャップ拡大, en: Wider gap}, network.gap.value: 200 mm}
      shifted: {title: &shifted {ja: 位置ずれ, en: Shifted}, network.offset.value: 100 mm}
    example: nominal

  leak:
    kind: leakage
    title: {ja: 漏えい電磁界, en: Leakage field}
    coupler: {from: pad.nominal}
    points:
      3m: [3, 0, 0.1]
      10m: [10, 0, 0.1]
      30m: [30, 0, 0.1]
    cases:
      nominal: {title: *nominal}
      wide: {title: *wide, coupler.from: pad.wide}
      shifted: {title: *shifted, coupler.from: pad.shifted}
    example: nominal

  ats:
    kind: separation
    title: {ja: ATS との離隔, en: Separation from ATS}
    interferer:
      title: {ja: 85 kHz 帯空心結合器（設計例）, en: 85 kHz air-core coupler (a design example)}
      frequency: {from: pad.frequency}
      level: {from: leak.nominal.10m.h}
      at: {from: leak.nominal.10m.distance}
    path:
      model: small-loop
      angle: {value: 90 deg, note: {ja: 線路の横, en: Beside the track}}
      measured_angle: 90 deg
    victim: {use: ats-ev-bands}
    available: {value: 5 m, assumed: true}
    cases:
      nominal: {title: *nominal}
      wide: {title: *wide, interferer.level.from: leak.wide.10m.h, interferer.at.from: leak.wide.10m.distance}
      shifted: {title: *shifted, interferer.level.from: leak.shifted.10m.h, interferer.at.from: leak.shifted.10m.distance}
