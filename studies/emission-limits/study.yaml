# The highest level at 10 m, from 20 to 150 kHz, that protects radio clocks and railway equipment.
format: 1
title:
  ja: 電波時計及び鉄道設備を保護する漏えいレベル（20～150 kHz）
  en: The emission mask that protects radio clocks and railway equipment, 20–150 kHz
document:
  number: {ja: 計算例 18, en: Example 18}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  limits:
    kind: separation
    title: {ja: 電波時計と信号保安設備, en: Radio clocks and signalling}
    interferer: &device
      frequency: {value: 85 kHz, assumed: true, note: {ja: 計算例に用いる値, en: For the worked example}}
      level: {title: {ja: 10 m での漏えいレベル, en: Level at 10 m}, value: 40 dBµA/m, assumed: true, note: {ja: 逆算の出発点, en: Where the search starts}}
      at: {value: 10 m, assumed: true, note: {ja: 許容値を表す距離, en: The distance of the mask}}
    path: &on-axis
      model: small-loop
      angle: {value: 0 deg, note: {ja: 最悪条件, en: The worst direction}}
    victim: {use: clock-40khz}
    available: {value: 10 m, cite: bwf-2014}
    cases:
      clock-40khz: {title: {ja: クロック（40 kHz）, en: Clock (40 kHz)}}
      clock-60khz: {title: {ja: クロック（60 kHz）, en: Clock (60 kHz)}, victim.use: clock-60khz}
      watch-40khz: {title: {ja: ウォッチ（40 kHz）, en: Watch (40 kHz)}, victim.use: watch-40khz}
      watch-60khz: {title: {ja: ウォッチ（60 kHz）, en: Watch (60 kHz)}, victim.use: watch-60khz}
      ats-low:
        title: {ja: ATS（2014 年の値）, en: ATS (2014 values)}
        victim.use: ats-home-bands
        available: &lineside {value: 3 m, assumed: true}
      ats: &railway
        title: {ja: ATS（100 kHz 帯）, en: ATS (100 kHz band)}
        victim.use: ats-100khz
        interferer.frequency.value: 145 kHz
        available: *lineside
      crossing: {<<: *railway, title: {ja: 踏切バックアップ装置, en: Crossing back-up}, victim.use: crossing-backup}
      door: {<<: *railway, title: {ja: ホームドア連携装置, en: Platform-door link}, victim.use: platform-door-link}
    solve: &mask {for: interferer.level, until: margin, reaches: 0 dB, over: 20-150 kHz}

  radio:
    kind: separation
    title: {ja: 誘導式列車無線, en: Inductive train radio}
    interferer: *device
    path: *on-axis
    victim: {use: train-radio-on-board}
    available: *lineside
    cases:
      on-board: {title: {ja: 車上アンテナ, en: On-board antenna}}
      trackside: {title: {ja: 誘導線, en: Trackside line}, victim.use: train-radio-trackside}
    solve: *mask
