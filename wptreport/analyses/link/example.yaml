# フリスの式による遠方界の伝送効率。数値は仮定値である。実際の値に置き換えること。
# Far-field transfer by Friis's formula. The values are made up: put in your own.
format: 1
title: {ja: 5.7 GHz 帯の伝送効率, en: Transfer efficiency at 5.7 GHz}

analyses:
  beam:
    kind: link
    title: {ja: 空間伝送, en: The beam}
    frequency: 5.75 GHz
    distance: 5 m
    transmitter:
      power: 10 W
      gain: {value: 18 dBi, assumed: true}
      size: 0.2 m                   # アンテナの最大寸法 / its largest dimension
    receiver: {gain: {value: 6 dBi, assumed: true}}
    losses: {cable: 1 dB}           # その他の損失 / other losses, by name
