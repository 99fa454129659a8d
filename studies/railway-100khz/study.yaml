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
precision:
  distance: {step: 0.01 m, rounding: up}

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
    example: 45deg
    published_in: railway-wg
    published:
      0deg.level_h: 39.3 dBµA/m

  signalling:
    kind: separation
    title: {ja: 信号保安設備, en: Signalling equipment}
    interferer: &charger
      title: {ja: 100 kHz 帯 WPT（300 W 以下）, en: 100 kHz charger (up to 300 W)}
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
    available: {use: beside-the-track}
    cases:
      ats-300w: &ats
        group: &ats-name {ja: ATS 装置, en: ATS}
        title: &beside-300w {ja: 沿線（横）, en: Beside}
      ats-100w:
        <<: *ats
        title: &beside-100w {ja: 沿線（横）・100 W, en: "Beside, 100 W"}
        interferer.level: &measured {from: field.interferer.level}
      ats-above: {<<: *ats, title: {ja: 沿線（上）, en: Above}, available.use: above-the-track}
      ats-inside:
        <<: *ats
        title: {ja: ATS-車内①, en: ATS inside 1}
        available: {value: 0.70 m, assumed: true}
      crossing-300w: &crossing
        group: &crossing-name {ja: 踏切バックアップ装置, en: Crossing back-up}
        title: *beside-300w
        victim.current.value: 5.8 mA
      crossing-100w: {<<: *crossing, title: *beside-100w, interferer.level: *measured}
      crossing-inside:
        <<: *crossing
        title: {ja: 踏切Bu-車内①, en: Crossing inside 1}
        available: {value: 1.00 m, assumed: true}
      door-300w: &door
        group: &door-name {ja: ホームドア連携装置, en: Platform-door link}
        title: *beside-300w
        victim.current.value: 60 mA
      door-100w: {<<: *door, title: *beside-100w, interferer.level: *measured}
      door-inside:
        <<: *door
        title: {ja: ホームドア-車内②, en: Door inside 2}
        available: {value: 0.20 m, assumed: true}
    example: ats-300w
    sensitivity: {of: distance}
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
        group: &antenna-name {ja: 車上アンテナ, en: On-board antenna}
        victim.title: {ja: 誘導式列車無線の車上アンテナ, en: "Train radio, on-board antenna"}
        title: &a-beside {ja: A-沿線①, en: A lineside 1}
      antenna-100w:
        <<: *antenna
        title: &a-beside-100w {ja: A-沿線①・100 W, en: "A lineside 1, 100 W"}
        interferer.level: *measured
      antenna-a-inside:
        <<: *antenna
        title: &a-inside {ja: A-車内②, en: A inside 2}
        available: {value: 0.50 m, assumed: true}
      antenna-b-beside:
        <<: *antenna
        title: &b-beside {ja: B-沿線①, en: B lineside 1}
        available: {value: 1.50 m, assumed: true}
      antenna-b-above:
        <<: *antenna
        title: &b-above {ja: B-沿線②, en: B lineside 2}
        available: {value: 1.50 m, assumed: true}
      antenna-c-inside:
        <<: *antenna
        title: &c-inside {ja: C-車内①, en: C inside 1}
        available: {value: 0.70 m, assumed: true}
      line-300w: &line
        group: &line-name {ja: 誘導線, en: Trackside line}
        victim.title: {ja: 誘導式列車無線の誘導線, en: "Train radio, trackside line"}
        title: *a-beside
        victim.area.value: 1 m²
        victim.turns.value: 1
        victim.antenna_impedance.value: 600 Ω
      line-100w: {<<: *line, title: *a-beside-100w, interferer.level: *measured}
      line-a-inside: {<<: *line, title: *a-inside, available: {value: 1.00 m, assumed: true}}
      line-b-beside: {<<: *line, title: *b-beside, available: {value: 1.50 m, assumed: true}}
      line-b-above: {<<: *line, title: *b-above, available: {value: 1.50 m, assumed: true}}
      line-c-inside: {<<: *line, title: *c-inside, available: {value: 1.00 m, assumed: true}}
    example: antenna-b-above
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

  shielding:
    kind: separation
    title: {ja: 必要な遮蔽量, en: The shielding that would be needed}
    interferer: *charger
    path: *on-axis
    victim: {use: ats-100khz}
    mitigations:
      shield: {title: {ja: 遮蔽量, en: Shielding}, value: 0 dB}
    available: {from: signalling.ats-300w.available}
    cases:
      ats-beside: {group: *ats-name, title: *beside-300w}
      ats-inside: {group: *ats-name, title: {ja: ATS-車内①, en: ATS inside 1}, available: {from: signalling.ats-inside.available, assumed: true}}
      door-inside:
        group: *door-name
        title: {ja: ホームドア-車内②, en: Door inside 2}
        victim.use: platform-door-link
        available: {from: signalling.door-inside.available, assumed: true}
      antenna-b-above:
        group: *antenna-name
        title: *b-above
        victim.use: train-radio-on-board
        available: {from: radio.antenna-b-above.available, assumed: true}
    solve: {for: mitigations.shield, until: margin, reaches: 0 dB}

# Which placements the railway paper calculates, from its figures 7 and 8.
matrices:
  signalling:
    title: {ja: 信号保安設備と WPT の位置関係, en: Signalling equipment against the charger's placement}
    columns:
      floor: &floor {group: &inside {ja: 車内, en: In the train}, title: {ja: ①設備の上, en: 1 Over it}}
      side: &side {group: *inside, title: {ja: ②設備の横, en: 2 Next to it}}
      other: {group: *inside, title: {ja: ③2階建車両の1階, en: 3 Lower deck}}
      beside: &beside {group: &lineside {ja: 沿線, en: Lineside}, title: {ja: ①横, en: 1 Beside}}
      above: &above {group: *lineside, title: {ja: ②上, en: 2 Above}}
      below: &below {group: *lineside, title: {ja: ③下, en: 3 Below}}
    rows:
      ats:
        title: *ats-name
        cells:
          floor: {calculated: signalling.ats-inside}
          side: not-expected
          other: {follows: signalling.ats-inside}
          beside: {follows: signalling.ats-inside}
          above: not-expected
          below: {follows: signalling.ats-inside}
      crossing:
        title: *crossing-name
        cells:
          floor: {calculated: signalling.crossing-inside}
          side: not-expected
          other: {follows: signalling.ats-inside}
          beside: {follows: signalling.crossing-inside}
          above: not-expected
          below: {follows: signalling.crossing-inside}
      door:
        title: *door-name
        cells:
          floor: not-expected
          side: {calculated: signalling.door-inside}
          other: not-expected
          beside: {follows: signalling.door-inside}
          above: to-confirm
          below: to-confirm

  radio:
    title: {ja: 誘導式列車無線と WPT の位置関係, en: Train radio against the charger's placement}
    columns:
      floor: *floor
      side: *side
      other: {group: *inside, title: {ja: ③天井付近, en: 3 Near the ceiling}}
      beside: *beside
      above: *above
      below: *below
    rows:
      a-antenna:
        group: &side-type {ja: A 側面式, en: A Side}
        title: *antenna-name
        cells:
          floor: {follows: radio.antenna-a-inside}
          side: {calculated: radio.antenna-a-inside}
          other: not-expected
          beside: {calculated: radio.antenna-300w}
          above: {follows: radio.antenna-300w}
          below: not-expected
      a-line:
        group: *side-type
        title: *line-name
        cells:
          floor: {follows: radio.line-a-inside}
          side: {calculated: radio.line-a-inside}
          other: not-expected
          beside: {calculated: radio.line-300w}
          above: {follows: radio.line-300w}
          below: not-expected
      b-antenna:
        group: &roof-type {ja: B 屋根上水平式, en: B Roof}
        title: *antenna-name
        cells:
          floor: not-expected
          side: not-expected
          other: not-expected
          beside: {calculated: radio.antenna-b-beside}
          above: {calculated: radio.antenna-b-above}
          below: not-expected
      b-line:
        group: *roof-type
        title: *line-name
        cells:
          floor: not-expected
          side: not-expected
          other: not-expected
          beside: {calculated: radio.line-b-beside}
          above: {calculated: radio.line-b-above}
          below: not-expected
      c-antenna:
        group: &floor-type {ja: C 床下式, en: C Under floor}
        title: *antenna-name
        cells:
          floor: {calculated: radio.antenna-c-inside}
          side: not-expected
          other: not-expected
          beside: {follows: radio.antenna-b-beside}
          above: not-applicable
          below: not-applicable
      c-line:
        group: *floor-type
        title: *line-name
        cells:
          floor: {calculated: radio.line-c-inside}
          side: not-expected
          other: not-expected
          beside: {follows: radio.line-b-beside}
          above: not-applicable
          below: not-applicable
      d-antenna:
        group: &low-side-type {ja: D 床下側面式, en: D Low side}
        title: *antenna-name
        cells:
          floor: {follows: radio.antenna-a-inside}
          side: not-expected
          other: not-expected
          beside: {follows: radio.antenna-300w}
          above: not-expected
          below: to-confirm
      d-line:
        group: *low-side-type
        title: *line-name
        cells:
          floor: {follows: radio.line-a-inside}
          side: not-expected
          other: not-expected
          beside: {follows: radio.line-300w}
          above: not-expected
          below: to-confirm
      e-antenna:
        group: &indirect-type {ja: E 間接結合式, en: E Indirect}
        title: *antenna-name
        cells:
          floor: not-applicable
          side: not-applicable
          other: not-expected
          beside: {follows: radio.antenna-b-beside}
          above: not-applicable
          below: not-applicable
      e-line:
        group: *indirect-type
        title: *line-name
        cells:
          floor: not-applicable
          side: not-applicable
          other: not-expected
          beside: {follows: radio.line-b-beside}
          above: not-applicable
          below: not-applicable
