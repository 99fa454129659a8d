# Emission limits, for the `limit` of a compliance analysis.
# Japan's WPT emission limits and CISPR 11 are not here, since no text of them was at hand: a study states them itself.
entries:
  fcc-15.209:
    type: limit
    title: 47 CFR 15.209
    cite: fcc-15
    secondary: true
    note:
      ja: 検波方式は 9～90 kHz、110～490 kHz 及び 1 GHz 超で平均値、その他は準尖頭値。30 MHz 以上の距離換算は利用者が与える。
      en: The detector is average at 9–90 kHz, 110–490 kHz and above 1 GHz, and quasi-peak elsewhere. Above 30 MHz, supply the slope.
    keys:
      level:
        by_frequency:
          9-490 kHz: {value: 2400 µV/m, anchor: 1 kHz, slope: -20 dB/decade, at: 300 m}
          490-1705 kHz: {value: 24000 µV/m, anchor: 1 kHz, slope: -20 dB/decade, at: 30 m}
          1.705-30 MHz: {value: 30 µV/m, at: 30 m}
          30-88 MHz: {value: 100 µV/m, at: 3 m}
          88-216 MHz: {value: 150 µV/m, at: 3 m}
          216-960 MHz: {value: 200 µV/m, at: 3 m}
          960 MHz-: {value: 500 µV/m, at: 3 m}
      slope:
        by_frequency: {9 kHz-30 MHz: 40 dB/decade}
  fcc-18.305-ism:
    type: limit
    title: {ja: 47 CFR 18.305（ISM 周波数の機器）, en: "47 CFR 18.305, equipment on an ISM frequency"}
    cite: fcc-18
    secondary: true
    note: {ja: ISM 帯域内には適用されない。500 W 以上での緩和は含まない。距離換算は利用者が与える。, en: It does not apply inside the ISM band. The allowance from 500 W up is not included. Supply the slope.}
    keys: {level: 25 µV/m, at: 300 m}
  fcc-18.305-non-ism:
    type: limit
    title: {ja: 47 CFR 18.305（ISM 周波数以外の機器）, en: "47 CFR 18.305, equipment on another frequency"}
    cite: fcc-18
    secondary: true
    note: {ja: 500 W 以上での緩和は含まない。距離換算は利用者が与える。, en: The allowance from 500 W up is not included. Supply the slope.}
    keys: {level: 15 µV/m, at: 300 m}
  fcc-18.305-cooker-low:
    type: limit
    title: {ja: 47 CFR 18.305（90 kHz 未満の誘導加熱調理器）, en: "47 CFR 18.305, induction cookers below 90 kHz"}
    cite: fcc-18
    secondary: true
    note: {ja: 距離換算は利用者が与える。, en: Supply the slope.}
    keys: {level: 1500 µV/m, at: 30 m}
  fcc-18.305-cooker-high:
    type: limit
    title: {ja: 47 CFR 18.305（90 kHz 以上の誘導加熱調理器）, en: "47 CFR 18.305, induction cookers from 90 kHz"}
    cite: fcc-18
    secondary: true
    note: {ja: 距離換算は利用者が与える。, en: Supply the slope.}
    keys: {level: 300 µV/m, at: 30 m}
  erc-70-03:
    type: limit
    title: ERC/REC 70-03, Annex 9
    cite: erc-70-03
    secondary: true
    note:
      ja: −15 及び −20 dBµA/m は 10 kHz 当たりの値で、合計 −5 dBµA/m の制限は判定しない。13.56 MHz 帯、66.6 kHz の保護及びループ面積補正は含まない。
      en: >-
        The −15 and −20 dBµA/m hold in 10 kHz; the total of −5 dBµA/m is not judged.
        The 13.56 MHz row, the protection of 66.6 kHz and the loop-area corrections are not included.
    keys:
      at: 10 m
      level:
        by_frequency:
          9-30 kHz: 72 dBµA/m
          30-90 kHz: {value: 72 dBµA/m, slope: -3 dB/octave}
          59.75-60.25 kHz: 42 dBµA/m
          74.75-75.25 kHz: 42 dBµA/m
          77.25-77.75 kHz: 42 dBµA/m
          90-119 kHz: 42 dBµA/m
          119-135 kHz: {value: 66 dBµA/m, slope: -3 dB/octave}
          128.6-129.6 kHz: 42 dBµA/m
          135-140 kHz: 42 dBµA/m
          140-148.5 kHz: 37.7 dBµA/m
          148.5-3155 kHz: -15 dBµA/m
          3155-3400 kHz: 13.5 dBµA/m
          3400-5000 kHz: -15 dBµA/m
          5000-6765 kHz: -20 dBµA/m
          6765-6795 kHz: 42 dBµA/m
          6795-7400 kHz: -20 dBµA/m
          7400-8800 kHz: 9 dBµA/m
          8.8-13.553 MHz: -20 dBµA/m
          13.567-30 MHz: -20 dBµA/m
