# The far field's law and the near field's, side by side.
format: 1
title:
  ja: フリスの式と kQ による伝送効率の評価
  en: Transfer efficiency by Friis's formula and by kQ
document:
  number: {ja: 計算例 9, en: Example 9}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  beam:
    kind: link
    title: {ja: 遠方界伝送の例, en: A far-field link}
    frequency: {value: 2.45 GHz, assumed: true}
    distance: {value: 3 m, assumed: true}
    transmitter: {gain: {value: 15 dBi, assumed: true}, power: {value: 10 W, assumed: true}}
    receiver: {gain: {value: 6 dBi, assumed: true}}

  table:
    kind: coupler
    title: {ja: kQ と最大効率の換算, en: From kQ to the maximum efficiency}
    frequency: {value: 1 MHz, note: {ja: 結果に影響しない, en: It has no effect}}
    network:
      model: z
      r11: &unit {value: 1 Ω, note: {ja: 規格化した値, en: Normalized}}
      r22: *unit
      x12: {cite: ohira}
    cases:
      kq0: {title: kQ = 0, network.x12.value: 0 Ω}
      kq1: {title: kQ = 1, network.x12.value: 1 Ω}
      kq2.2: {title: kQ = 2.2, network.x12.value: 2.2 Ω}
      kq4.7: {title: kQ = 4.7, network.x12.value: 4.7 Ω}
      kq10: {title: kQ = 10, network.x12.value: 10 Ω}
      kq22: {title: kQ = 22, network.x12.value: 22 Ω}
      kq47: {title: kQ = 47, network.x12.value: 47 Ω}
      kq100: {title: kQ = 100, network.x12.value: 100 Ω}
    example: kq10
    published_in: ohira
    published:
      kq0.max_efficiency: 0 %
      kq1.max_efficiency: 17 %
      kq2.2.max_efficiency: 41 %
      kq4.7.max_efficiency: 66 %
      kq10.max_efficiency: 82 %
      kq22.max_efficiency: 91 %
      kq47.max_efficiency: 96 %
      kq100.max_efficiency: 98 %

  magnetic:
    kind: coupler
    title: {ja: 磁界結合の例, en: A magnetic coupler}
    frequency: {value: 85 kHz, assumed: true}
    network:
      model: magnetic
      l1: {value: 120 µH, assumed: true}
      l2: {value: 100 µH, assumed: true}
      m: {value: 20 µH, assumed: true}
      r1: {value: 0.12 Ω, assumed: true}
      r2: {value: 0.10 Ω, assumed: true}

  electric:
    kind: coupler
    title: {ja: 電界結合の例, en: An electric coupler}
    frequency: {value: 13.56 MHz, assumed: true}
    network:
      model: electric
      cm: {value: 100 pF, assumed: true}
      c1: {value: 300 pF, assumed: true}
      c2: {value: 50 pF, assumed: true}
      r1: {value: 2 kΩ, assumed: true}
      r2: {value: 5 kΩ, assumed: true}
