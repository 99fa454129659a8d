# Railway signalling, inductive train radio, and the distances that the structure gauge assures.
entries:
  ats-ev-bands:
    type: victim
    title: {ja: ATS 車上装置（電気自動車用 WPT の帯域）, en: "On-board ATS, in the EV bands"}
    cite: bwf-2014
    note:
      ja: 140.91～148.5 kHz については、後の調査による ats-100khz の方が厳しい。
      en: At 140.91–148.5 kHz, the later survey behind ats-100khz is stricter.
    keys:
      model: test-loop
      current:
        note: {ja: 6 dB のマージンを含む, en: With a margin of 6 dB}
        by_frequency: {42-48 kHz: 50 mA, 52-58 kHz: 50 mA, 79-90 kHz: 10.75 mA, 140.91-148.5 kHz: 7.5 mA}
      field_per_current: &simulated {value: 1.6, cite: bwf-2014, note: {ja: 電磁界解析による値, en: From field simulation}}
  ats-home-bands:
    type: victim
    title: {ja: ATS 車上装置（家庭・オフィス機器用 WPT の帯域）, en: "On-board ATS, in the home WPT bands"}
    cite: bwf-2014
    keys:
      model: test-loop
      current:
        by_frequency: {20.05-38 kHz: 50 mA, 42-58 kHz: 50 mA, 62-100 kHz: 7.5 mA}
      field_per_current: *simulated
  ats-100khz:
    type: victim
    title: {ja: ATS 装置, en: ATS}
    cite: railway-wg
    keys:
      model: test-loop
      current: {by_frequency: {100-148.5 kHz: 3.15 mA}}
      field_per_current: *simulated
  crossing-backup:
    type: victim
    title: {ja: 踏切バックアップ装置, en: Crossing back-up}
    cite: railway-wg
    keys:
      model: test-loop
      current: {by_frequency: {100-148.5 kHz: 5.8 mA}}
      field_per_current: *simulated
  platform-door-link:
    type: victim
    title: {ja: ホームドア連携装置, en: Platform-door link}
    cite: railway-wg
    keys:
      model: test-loop
      current: {by_frequency: {100-148.5 kHz: 60 mA}}
      field_per_current: *simulated
  train-radio-on-board:
    type: victim
    title: {ja: 誘導式列車無線の車上アンテナ, en: "Train radio, on-board antenna"}
    cite: bwf-2014
    note: &co-channel
      ja: 出典は 130、145 及び 245 kHz で同一チャネル干渉として計算している。帯域は列車無線等の全体の範囲である。
      en: The source computes co-channel interference at 130, 145 and 245 kHz. The band is that of all railway systems together.
    keys:
      model: loop-receiver
      band: 10-250 kHz
      area: 1.3 m²
      turns: 10
      antenna_impedance: 400 Ω
      receiver_impedance: 75 Ω
      limit: {value: 30 dBµV, note: {ja: スケルチ感度から 20 dB を減じた値, en: The squelch level less 20 dB}}
  train-radio-trackside:
    type: victim
    title: {ja: 誘導式列車無線の誘導線, en: "Train radio, trackside line"}
    cite: bwf-2014
    note: *co-channel
    keys:
      use: train-radio-on-board
      area: 1 m²
      turns: 1
      antenna_impedance: 600 Ω
  railway-systems:
    type: band
    title: {ja: 列車無線等, en: Railway systems}
    cite: bwf-2014
    keys:
      band: 10-250 kHz
  beside-the-track:
    type: clearance
    title: {ja: 建築限界（横方向）から外側レールまで, en: From the side of the structure gauge to the nearer rail}
    cite: railway-wg
    keys:
      value: 780 mm
      note: {ja: 建築限界から外側レールまで, en: From the structure gauge to the nearer rail}
  above-the-track:
    type: clearance
    title: {ja: 建築限界（上方向）からレール面まで, en: From the top of the structure gauge to the rail}
    cite: railway-wg
    keys:
      value: 3500 mm
      note: {ja: 建築限界の上端からレール面まで, en: From the top of the structure gauge to the rail}
