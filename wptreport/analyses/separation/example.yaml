# WPT と被干渉側との所要離隔距離。数値は仮定値である。実際の値に置き換えること。
# The distance that a WPT device must keep from a victim. The values are made up: put in your own.
format: 1
title: {ja: 85 kHz 帯 WPT の共用検討, en: Coexistence of an 85 kHz WPT device}

analyses:
  clock:                            # 検討項目の識別名（計算結果の ID の先頭に付く） / begins the id of each result
    kind: separation
    title: {ja: 電波時計, en: Radio clock}
    interferer:
      title: {ja: 85 kHz 帯 WPT, en: 85 kHz WPT}
      band: 79-90 kHz               # 単一周波数なら frequency: 85 kHz / or frequency: 85 kHz
      level: {value: 38 dBµA/m, assumed: true}    # 実測値なら assumed を外す / drop `assumed` once measured
      at: 30 m                      # 基準距離 / where `level` holds
    path:
      model: power-law              # ほかに small-loop、sm2028 / or small-loop, sm2028
      slope: 60 dB/decade           # 距離の 3 乗則 / the cube law
      losses:
        wall: {value: 10 dB, assumed: true}
    victim: {use: clock-60khz}      # 識別名は wptreport catalogue で確認できる / `wptreport catalogue` lists the others
    available: {value: 10 m, assumed: true}       # 確保可能な離隔距離 / the distance that is assured
    cases:                          # 上記と異なる条件のみを記載する / each gives only what differs
      indoors: {title: {ja: 壁あり, en: Through a wall}}
      open: {title: {ja: 壁なし, en: No wall}, path.losses.wall.value: 0 dB}
