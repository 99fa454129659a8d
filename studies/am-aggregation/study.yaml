# Many chargers in one home against an AM receiver. The 2014 deck leaves this open.
# Its leakage target and its limit are published. The placements, duty cycles and spreads are assumed.
format: 1
title:
  ja: 複数台の WPT による中波放送への干渉確率
  en: Probability of interference to AM broadcasting from many chargers
document:
  number: {ja: 計算例 17, en: Example 17}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  one:
    kind: separation
    title: {ja: 隣家の 1 台, en: One charger next door}
    interferer:
      frequency: {value: 594 kHz, assumed: true, note: {ja: 放送波の一例, en: One broadcast carrier}}
      level: &level
        value: 71.5 dBµV/m
        cite: bwf-2014
        note: {ja: 目標値, en: The target}
        distribution: normal
        sigma: 3 dB
      at: &at {value: 3 m, cite: bwf-2014}
    path:
      model: power-law
      slope: {value: 60 dB/decade, note: {ja: 距離の 3 乗則, en: The cube law}}
      losses:
        wall: {title: {ja: 壁損失, en: Wall loss}, value: 10 dB, assumed: true, distribution: normal, sigma: 4 dB}
    victim: {use: am-broadcast}
    available: {value: 10 m, cite: bwf-2014}
    simulation: {trials: 100000, seed: 1}
    solve: {for: interferer.level, until: probability, reaches: 1 %}

  home:
    kind: deployment
    title: {ja: 同じ住宅内の複数台, en: Chargers in the same home}
    devices: &chargers
      count: {value: 5, assumed: true}
      band: {value: 100-148.5 kHz, cite: railway-wg}
      harmonic: {value: 5, assumed: true, note: {ja: 594 kHz に重なり得る奇数次, en: The odd order that can meet 594 kHz}}
      level: *level
      at: *at
      orientation: {value: vertical, assumed: true}
      duty_by_hour:
        22-6: {value: 60 %, assumed: true}
        6-18: {value: 15 %, assumed: true}
        18-22: {value: 35 %, assumed: true}
    area:
      model: room
      width: {value: 10 m, assumed: true}
      depth: {value: 8 m, assumed: true}
      height: {value: 1.2 m, assumed: true}
    victim: &receiver
      use: am-broadcast
      position: [{value: 2, assumed: true}, {value: 3, assumed: true}, {value: 0.8, assumed: true}]
      frequency: {from: one.interferer.frequency}
      bandwidth: {value: 9 kHz, assumed: true, note: {ja: チャネル間隔に等しいとした, en: Taken as the channel spacing}}
    channel: {value: 9 kHz, assumed: true}
    cases:
      two: {title: {ja: 2 台, en: 2 chargers}, devices.count.value: 2}
      five: {title: {ja: 5 台, en: 5 chargers}}
      ten: {title: {ja: 10 台, en: 10 chargers}, devices.count.value: 10}
      tones:
        title: {ja: 10 台・送電波の幅で判定, en: "10, in channels of a tone's width"}
        devices.count.value: 10
        channel: {value: 250 Hz, cite: bwf-2014, note: {ja: 送電波の帯域幅の上限 50 Hz の 5 倍, en: "Five times a tone's greatest width, 50 Hz"}}
    example: ten
    simulation: {trials: 100000, seed: 1}

  flats:
    kind: deployment
    title: {ja: 集合住宅, en: A block of flats}
    devices: {<<: *chargers, count: {value: 45, assumed: true, note: {ja: 1 戸当たり平均 3 台, en: Three a flat on average}}}
    area:
      model: flats
      width: {value: 7 m, assumed: true}
      depth: {value: 10 m, assumed: true}
      height: {value: 3 m, assumed: true}
      columns: {value: 5, assumed: true}
      floors: {value: 3, assumed: true}
      wall_loss: {value: 10 dB, assumed: true}
      floor_loss: {value: 15 dB, assumed: true}
    victim:
      <<: *receiver
      position: [{value: 17.5, assumed: true}, {value: 5, assumed: true}, {value: 3.8, assumed: true}]
    simulation: {trials: 20000, seed: 1}
