# Radio-controlled clocks and watches, by the time signal that they receive.
# The source gives spot frequencies. From the carrier out to the nearest of them, the in-band limit is taken to hold.
entries:
  clock-40khz:
    type: victim
    title: {ja: 電波時計（クロック、40 kHz）, en: Clock (40 kHz)}
    cite: bwf-2014
    note: &coverage {ja: 38～140.9 kHz の範囲外のデータはない。, en: No data covers frequencies outside 38–140.9 kHz.}
    keys:
      model: field
      limit:
        note: &in-band {ja: 受信周波数から最も近い提示点までは帯域内の値を適用, en: The in-band limit is applied from the carrier to the nearest given point}
        by_frequency:
          38 kHz: 89.5 dBµV/m
          38-42 kHz: 50.0 dBµV/m
          42 kHz: 88.8 dBµV/m
          52 kHz: 101.9 dBµV/m
          62 kHz: 106.5 dBµV/m
          79 kHz: 110.7 dBµV/m
          140.9 kHz: 117.0 dBµV/m
  clock-60khz:
    type: victim
    title: {ja: 電波時計（クロック、60 kHz）, en: Clock (60 kHz)}
    cite: bwf-2014
    note: *coverage
    keys:
      model: field
      limit:
        note: *in-band
        by_frequency:
          38 kHz: 114.1 dBµV/m
          48 kHz: 107.7 dBµV/m
          58 kHz: 91.6 dBµV/m
          58-62 kHz: 50.0 dBµV/m
          62 kHz: 91.0 dBµV/m
          79 kHz: 109.2 dBµV/m
          140.9 kHz: 119.0 dBµV/m
  watch-40khz:
    type: victim
    title: {ja: 電波時計（ウォッチ、40 kHz）, en: Watch (40 kHz)}
    cite: bwf-2014
    note: *coverage
    keys:
      model: field
      limit:
        note: *in-band
        by_frequency:
          38 kHz: 87.4 dBµV/m
          38-42 kHz: 50.0 dBµV/m
          42 kHz: 86.7 dBµV/m
          52 kHz: 98.4 dBµV/m
          62 kHz: 103.0 dBµV/m
          79 kHz: 107.1 dBµV/m
          140.9 kHz: 109.0 dBµV/m
  watch-60khz:
    type: victim
    title: {ja: 電波時計（ウォッチ、60 kHz）, en: Watch (60 kHz)}
    cite: bwf-2014
    note: *coverage
    keys:
      model: field
      limit:
        note: *in-band
        by_frequency:
          38 kHz: 100.2 dBµV/m
          48 kHz: 93.9 dBµV/m
          58 kHz: 82.3 dBµV/m
          58-62 kHz: 50.0 dBµV/m
          62 kHz: 81.9 dBµV/m
          79 kHz: 95.4 dBµV/m
          140.9 kHz: 106.0 dBµV/m
