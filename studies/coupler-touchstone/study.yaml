# The file is made by scripts/synthetic_touchstone.py.
format: 1
title:
  ja: 2 ポートの測定データによる結合器の評価（模擬データ）
  en: Rating a coupler from its two-port data, shown on synthetic data
document:
  number: {ja: 計算例 12, en: Example 12}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  pair:
    kind: coupler
    title: {ja: 6.78 MHz 帯のコイル対, en: A 6.78 MHz coil pair}
    frequency: 6.78 MHz
    network:
      model: touchstone
      file: {value: data/synthetic-pair.s2p, synthetic: true}
    circuit:
      source: {power: {value: 10 W, assumed: true}}
    cases:
      forward: {title: {ja: ポート 1 から送電, en: From port 1}}
      reverse: {title: {ja: ポート 2 から送電, en: From port 2}, network.ports: [2, 1]}
    example: forward
