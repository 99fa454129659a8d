# Two rails under the road, and the steel belts of the tyres above them.
format: 1
title:
  ja: タイヤを経由する 13.56 MHz 帯の電界結合給電
  en: Electric coupling through the tyres at 13.56 MHz
document:
  number: {ja: 計算例 11, en: Example 11}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  road:
    kind: coupler
    title: {ja: 埋設電極とタイヤ, en: Buried rails and tyres}
    frequency: {value: 13.56 MHz, cite: ohira}
    network:
      model: plates
      area: {value: 0.08 m², assumed: true, note: {ja: 片側のタイヤ 2 本分, en: The two tyres of one side}}
      layers:
        paving:
          title: {ja: 舗装, en: paving}
          thickness: {value: 15 mm, assumed: true}
          permittivity: {value: 4, assumed: true}
          loss_tangent: {value: 0.03, assumed: true}
        tread:
          title: {ja: トレッド, en: tread}
          thickness: {value: 10 mm, assumed: true}
          permittivity: {value: 7, assumed: true}
          loss_tangent: {value: 0.05, assumed: true}
      c1: {value: 500 pF, assumed: true}
      c2: {value: 60 pF, assumed: true}
      r1: {value: 2 kΩ, assumed: true}
      r2: {value: 10 kΩ, assumed: true}
    circuit:
      primary: &shunt {compensation: parallel, quality: {value: 300, assumed: true}}
      secondary: *shunt
      load: {power: {value: 1.0 kW, assumed: true}}
    cases:
      thin: {title: {ja: 薄い舗装, en: Thin paving}}
      thick: {title: {ja: 厚い舗装, en: Thick paving}, network.layers.paving.thickness.value: 40 mm}
    example: thin
