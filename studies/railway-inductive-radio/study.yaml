# EV charging against inductive train radio.
format: 1
title:
  ja: 電気自動車用 WPT と誘導式列車無線との所要離隔距離の再計算
  en: Separation of EV charging from inductive train radio, recomputed
document:
  number: {ja: 計算例 5, en: Example 5}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  coaxial:
    kind: separation
    title: {ja: ループが同軸上に並ぶ場合, en: Loops on one axis}
    interferer:
      use: ev-7.7kw
      band: null
      frequency: {value: 145 kHz, cite: bwf-2014}
      coil: {area: {value: 1 m², cite: railway-wg, note: {ja: 等価な微小ループ, en: The equivalent small loop}}}
    path:
      model: small-loop
      angle: {value: 0 deg, cite: bwf-2014}
    victim: {use: train-radio-on-board}
    cases:
      antenna: &fundamental
        group: &antenna {ja: 車上アンテナ, en: On-board antenna}
        title: {ja: 基本波, en: Fundamental}
      antenna-130khz: &below
        group: *antenna
        title: &spurious {ja: 帯域外, en: Out of band}
        interferer.frequency.value: 130 kHz
        interferer.level: {value: 46.0 dBµV/m, cite: bwf-2014, note: *spurious}
      antenna-245khz: &above {<<: *below, interferer.frequency.value: 245 kHz}
      line: {<<: *fundamental, group: &line {ja: 誘導線, en: Trackside line}, victim.use: train-radio-trackside}
      line-130khz: {<<: *below, group: *line, victim.use: train-radio-trackside}
      line-245khz: {<<: *above, group: *line, victim.use: train-radio-trackside}
    published_in: bwf-2014
    published:
      antenna.coil_current: {value: 26.47 A, cite: railway-wg}
      antenna.distance: 76 m

  orientation:
    kind: separation
    title: {ja: 受信ループの向きの影響, en: Orientation of the receiving loop}
    interferer: {use: ev-7.7kw, band: null, frequency: {from: coaxial.interferer.frequency}}
    path: {model: small-loop}
    victim: {use: train-radio-on-board}
    cases:
      axis: {title: {ja: 軸方向・平行, en: "On the axis, parallel"}, path.angle: 0 deg, victim.orientation: 0 deg}
      oblique: {title: {ja: 斜め方向・平行, en: "Oblique, parallel"}, path.angle: 45 deg, victim.orientation: 0 deg}
      crossed: {title: {ja: 斜め方向・直交, en: "Oblique, crossed"}, path.angle: 45 deg, victim.orientation: 90 deg}
      plane: {title: {ja: コイル面内・平行, en: "In the plane, parallel"}, path.angle: 90 deg, victim.orientation: 0 deg}
    example: oblique
