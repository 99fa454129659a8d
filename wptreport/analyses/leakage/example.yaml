# コイルの電流から漏えい電磁界を求める。数値は仮定値である。実際の値に置き換えること。
# The fields that coils leak, from their currents. The values are made up: put in your own.
format: 1
title: {ja: コイル対の漏えい電磁界, en: Leakage from a pair of coils}

analyses:
  pair:
    kind: leakage
    title: {ja: 送受電コイル, en: The coil pair}
    frequency: 85 kHz               # 結合器の結果を用いる場合は、frequency と loops の代わりに coupler: {from: pad.aligned}
    loops:                          # or coupler: {from: pad.aligned}, in place of both
      - {radius: 200 mm, turns: 10, position: [0, 0, 0], current: {value: 15 A, assumed: true}}
      - {radius: 200 mm, turns: 10, position: [0, 0, 0.15], current: {value: 15 A, assumed: true}, phase: -90 deg}
    points:                         # 座標の単位は m、z が上向き / in metres, with z up
      3m: [3, 0, 1]
      10m: [10, 0, 1]
