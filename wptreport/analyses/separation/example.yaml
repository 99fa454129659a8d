# WPT と被干渉側との所要離隔距離。値は仮のものなので、実際の値に置き換える。
# The distance that a WPT device must keep from a victim. The values are made up: put in your own.
format: 1
title: {ja: 85 kHz 帯 WPT の共用検討, en: Coexistence of an 85 kHz WPT device}

analyses:
  clock:                            # 結果の ID の先頭になる / begins the id of each result
    kind: separation
    title: {ja: 電波時計, en: Radio clock}
    interferer:
      title: {ja: 85 kHz 帯 WPT, en: 85 kHz WPT}
      band: 79-90 kHz               # 単一周波数なら frequency: 85 kHz / or frequency: 85 kHz
      level: {value: 38 dBµA/m, assumed: true}    # 実測値なら assumed を外す / drop `assumed` once measured
      at: 30 m                      # level を測定した距離 / where `level` holds
    path:
      model: power-law              # ほかに small-loop、sm2028 / or small-loop, sm2028
      slope: 60 dB/decade           # 距離の 3 乗則 / the cube law
      losses:
        wall: {value: 10 dB, assumed: true}
    victim: {use: clock-60khz}      # 一覧は wptreport catalogue / `wptreport catalogue` lists the others
    available: {value: 10 m, assumed: true}       # 確保可能な離隔距離 / the distance that is assured
    cases:                          # 上の条件と異なる点だけを書く / each gives only what differs
      indoors: {title: {ja: 壁越し, en: Through a wall}}
      open: {title: {ja: 壁なし, en: No wall}, path.losses.wall.value: 0 dB}
