format: 1
title: {ja: 中波放送への干渉確率, en: Probability of interference to AM broadcasting}

analyses:
  several:
    kind: separation
    interferer: {frequency: 594 kHz, level: 71.5 dBµV/m, at: 3 m, count: 5, addition: power}
    path: {model: power-law, slope: 60 dB/decade}
    victim: {model: field, limit: 23 dBµV/m}
    cases:
      independent: {}
      locked: {interferer.addition: coherent}
