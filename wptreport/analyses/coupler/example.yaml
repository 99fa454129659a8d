# 空心コイルの結合器と、その回路。数値は仮定値である。実際の値に置き換えること。
# A coupler of two air-core coils, and its circuit. The values are made up: put in your own.
format: 1
title: {ja: 85 kHz 帯結合器の設計, en: Design of an 85 kHz coupler}

analyses:
  pad:
    kind: coupler
    title: {ja: 送受電コイル, en: The coil pair}
    frequency: 85 kHz
    network:                        # 実測値なら {model: touchstone, file: pair.s2p} / or a measured two-port
      model: coils
      primary: &coil
        radius: {value: 200 mm, assumed: true}    # 最外周の半径 / of the outermost turn
        turns: 10
        pitch: 8 mm                 # 内側へ巻く間隔 / inwards, from turn to turn
        wire_diameter: 4 mm
        strands: 800                # リッツ線の素線数と素線径 / a litz wire's strands
        strand_diameter: 0.1 mm
      secondary: *coil
      gap: 150 mm
    circuit:                        # 補償素子と負荷は、省略すると最適値になる / tuned unless you give values
      primary: {compensation: series}
      secondary: {compensation: series}
      load: {power: 1 kW}
    cases:
      aligned: {title: {ja: 正対, en: Aligned}}
      shifted: {title: {ja: 位置ずれ, en: Shifted}, network.offset: 100 mm}
