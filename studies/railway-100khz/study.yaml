# Chargers of up to 300 W at 100-148.5 kHz, against railway signalling and inductive train radio.
# Every result follows from the one measured level in `field`.
format: 1
title:
  ja: 100 kHz 帯 WPT と鉄道設備との共用条件の再計算
  en: Coexistence of 100 kHz WPT with railway equipment, recomputed
document:
  number: {ja: 計算例 1, en: Example 1}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  field:
    kind: separation
    title: {ja: WPT の漏えい磁界, en: Leakage field of the charger}
    interferer:
      frequency: {value: 145 kHz, cite: railway-wg}
      level:
        value: 34.5 dBµA/m
        cite: railway-wg
        note: {ja: 138 kHz、位置ずれ時の実測最大値, en: "Greatest reading at 138 kHz, with misaligned coils"}
      at: {value: 3 m, cite: railway-wg}
      measured_power: {value: 100 W, cite: railway-wg}
      power: {value: 300 W, cite: railway-wg, note: {ja: 仕様上の最大値, en: The most that the specification allows}}
    path: {model: small-loop}
    victim: {model: none}
    cases:
      0deg: {title: {ja: 軸方向, en: On the axis}, path.angle: 0 deg}
      45deg: {title: {ja: 斜め方向, en: Oblique}, path.angle: 45 deg}
      90deg: {title: {ja: コイル面内, en: In the coil's plane}, path.angle: 90 deg}
    published_in: railway-wg
    published:
      0deg.level_h: 39.3 dBµA/m

  signalling:
    kind: separation
    title: {ja: 信号保安設備, en: Signalling equipment}
    interferer: &charger
      frequency: {from: field.interferer.frequency}
      level: {from: field.0deg.level_h, decimals: 1}   # the paper carries the rounded 300 W level forward
      at: {from: field.interferer.at}
      coil:
        diameter: {value: 39.5 mm, cite: railway-wg}
        turns: {value: 14, cite: railway-wg}
    path: &on-axis
      model: small-loop
      angle: {value: 0 deg, cite: railway-wg, note: {ja: 最悪条件, en: The worst direction}}
    victim:
      model: test-loop
      current: {value: 3.15 mA, cite: railway-wg}
      field_per_current: {value: 1.6, cite: bwf-2014, note: {ja: 電磁界解析による値, en: From field simulation}}
    available:
      value: 780 mm
      cite: railway-wg
      note: {ja: 建築限界から外側レールまで, en: From the structure gauge to the nearer rail}
    cases:
      ats-300w: &ats
        group: {ja: ATS 装置, en: ATS}
        title: &beside-300w {ja: 沿線（横）・300 W, en: "Beside, 300 W"}
      ats-100w:
        <<: *ats
        title: &beside-100w {ja: 沿線（横）・100 W, en: "Beside, 100 W"}
        interferer.level: &measured {from: field.interferer.level}
      ats-inside:
        <<: *ats
        title: &floor {ja: 車内（床面）・300 W, en: "On the floor, 300 W"}
        available: {value: 0.70 m, assumed: true}
      crossing-300w: &crossing
        group: {ja: 踏切バックアップ装置, en: Crossing back-up}
        title: *beside-300w
        victim.current.value: 5.8 mA
      crossing-100w: {<<: *crossing, title: *beside-100w, interferer.level: *measured}
      crossing-inside: {<<: *crossing, title: *floor, available: {value: 1.00 m, assumed: true}}
      door-300w: &door
        group: {ja: ホームドア連携装置, en: Platform-door link}
        title: *beside-300w
        victim.current.value: 60 mA
      door-100w: {<<: *door, title: *beside-100w, interferer.level: *measured}
      door-inside:
        <<: *door
        title: {ja: 車内（ドア際）・300 W, en: "By the door, 300 W"}
        available: {value: 0.20 m, assumed: true}
    example: ats-300w
    published_in: railway-wg
    rounding: up
    published:
      ats-300w.coil_current: {value: 0.912 A, rounding: nearest}
      ats-300w.loop_current: {value: 35.2 dBµA, rounding: nearest}
      ats-300w.distance: 0.8 m
      ats-100w.distance: 0.7 m
      crossing-300w.distance: 0.7 m
      crossing-100w.distance: 0.6 m
      door-300w.distance: 0.3 m
      door-100w.distance: 0.3 m

  radio:
    kind: separation
    title: {ja: 誘導式列車無線, en: Inductive train radio}
    interferer: *charger
    path: *on-axis
    victim:
      model: loop-receiver
      area: {value: 1.3 m², cite: railway-wg}
      turns: {value: 10, cite: railway-wg}
      antenna_impedance: {value: 400 Ω, cite: railway-wg}
      receiver_impedance: {value: 75 Ω, cite: railway-wg}
      limit:
        value: 30 dBµV
        cite: railway-wg
        note: {ja: スケルチ感度から所要 CNR を減じた値, en: The squelch level less the required C/N}
    available:
      value: 780 mm
      assumed: true
      note: {ja: 信号保安設備の値を準用, en: The value for signalling equipment}
    cases:
      antenna-300w: &antenna
        group: {ja: 車上アンテナ, en: On-board antenna}
        title: *beside-300w
      antenna-100w: {<<: *antenna, title: *beside-100w, interferer.level: *measured}
      antenna-above:
        <<: *antenna
        title: &above {ja: 沿線（上）・300 W, en: "Above, 300 W"}
        available: &clearance-above
          value: 3500 mm
          assumed: true
          cite: railway-wg
          note: {ja: レール面から建築限界の上端までの値を準用, en: From the rail to the top of the structure gauge}
      antenna-inside:
        <<: *antenna
        title: &inside {ja: 車内・300 W, en: "In the train, 300 W"}
        available: {value: 0.50 m, assumed: true}
      line-300w: &line
        group: {ja: 誘導線, en: Trackside line}
        title: *beside-300w
        victim.area.value: 1 m²
        victim.turns.value: 1
        victim.antenna_impedance.value: 600 Ω
      line-100w: {<<: *line, title: *beside-100w, interferer.level: *measured}
      line-above: {<<: *line, title: *above, available: *clearance-above}
      line-inside: {<<: *line, title: *inside, available: {value: 1.00 m, assumed: true}}
    example: antenna-above
    published_in: railway-wg
    rounding: up
    published:
      antenna-300w.distance: 6.4 m
      antenna-100w.distance: 5.3 m
      line-300w.distance:
        value: 2.4 m
        note: &unexplained
          ja: 車上アンテナの公表値を再現する計算方法では、公表値より長い距離となる。相違の原因は特定できていない。
          en: The method that reproduces the on-board antenna gives a longer distance than was published. The cause is not known.
      line-100w.distance: {value: 2.0 m, note: *unexplained}
