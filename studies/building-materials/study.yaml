# The measurements are made by scripts/synthetic_wall.py.
format: 1
title:
  ja: 空間伝送型 WPT の屋内利用に係る建築部材の透過損失
  en: The loss of building materials, for beam WPT indoors
document:
  number: {ja: 計算例 14, en: Example 14}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  walls:
    kind: material
    title: {ja: 外壁の 4 部材, en: Four outer walls}
    frequency: {value: 5.7 GHz, cite: yamaguchi}
    layers: [{use: alc}]
    required_loss: {use: wall-loss-5.7ghz}
    cases:
      alc-te: {group: &alc ALC, title: &vertical {ja: 垂直偏波, en: Vertical}, polarization: TE}
      alc-tm: {group: *alc, title: &horizontal {ja: 水平偏波, en: Horizontal}, polarization: TM}
      low-e-te: {group: &low-e {ja: Low-E ガラス, en: Low-E glass}, title: *vertical, polarization: TE, layers.0.use: low-e-glass}
      low-e-tm: {group: *low-e, title: *horizontal, polarization: TM, layers.0.use: low-e-glass}
      film-te: {group: &film {ja: 金属膜ガラス, en: Metal-film glass}, title: *vertical, polarization: TE, layers.0.use: metal-film-glass}
      film-tm: {group: *film, title: *horizontal, polarization: TM, layers.0.use: metal-film-glass}
      panel-te: {group: &panel {ja: 金属パネル, en: Metal panel}, title: *vertical, polarization: TE, layers.0.use: metal-panel}
      panel-tm: {group: *panel, title: *horizontal, polarization: TM, layers.0.use: metal-panel}
    example: alc-te
    published_in: yamaguchi
    published:
      alc-tm.transmission: -21 dB
      alc-te.transmission: -22 dB
      low-e-tm.transmission: -27 dB
      low-e-te.transmission: -26 dB

  glazing:
    kind: material
    title: {ja: 複層ガラス, en: Double glazing}
    frequency: 5.7 GHz
    layers:
      - &pane {use: glass, thickness: {value: 6 mm, assumed: true}}
      - {title: {ja: 空気層, en: Air}, permittivity: 1, thickness: {value: 12 mm, assumed: true}}
      - *pane
    cases:
      920mhz: {title: {ja: 920 MHz 帯, en: 920 MHz band}, frequency: 920 MHz}
      2.4ghz: {title: {ja: 2.4 GHz 帯, en: 2.4 GHz band}, frequency: 2.45 GHz}
      5.7ghz: {title: {ja: 5.7 GHz 帯, en: 5.7 GHz band}}
    example: 2.4ghz

  grid:
    kind: material
    title: {ja: 模擬データによる挿入損失法, en: "Insertion loss, on synthetic data"}
    frequency: 5.7 GHz
    grid: {file: data/synthetic-grid.csv, synthetic: true}
    required_loss: {use: wall-loss-5.7ghz}

  fit:
    kind: material
    title: {ja: 模擬データによる誘電率の推定, en: "A fit, on synthetic data"}
    frequency: 5.7 GHz
    fit:
      thickness: {value: 0.1 m, assumed: true}
      readings: {file: data/synthetic-readings.csv, synthetic: true}
      uncertainty: {value: 0.5 dB, assumed: true}
