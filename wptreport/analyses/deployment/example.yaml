# 一つの部屋に置いた複数の充電器による干渉確率。数値は仮定値である。実際の値に置き換えること。
# The probability of interference from several chargers in one room. The values are made up: put in your own.
format: 1
title: {ja: 複数の充電器による干渉確率, en: Probability of interference from several chargers}

analyses:
  room:
    kind: deployment
    title: {ja: 居室, en: A living room}
    devices:
      count: {value: 5, assumed: true}
      band: {value: 100-148.5 kHz, assumed: true}
      level: {value: 10 dBµA/m, assumed: true, distribution: normal, sigma: 3 dB}
      at: 3 m
      duty: {value: 30 %, assumed: true}
    area: {model: room, width: 6 m, depth: 4 m, height: 1.2 m}
    victim:
      position: [1, 2, 1]
      limit: {value: 30 dBµA/m, assumed: true}
      frequency: 136 kHz
      bandwidth: 3 kHz
    simulation: {trials: 20000, seed: 1}
