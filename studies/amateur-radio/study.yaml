# How the amateur service is judged: by emissions in its bands, with no distance. All the emissions here are synthetic.
format: 1
title:
  ja: アマチュア無線帯への WPT の漏えいの評価例（模擬データ）
  en: Judging WPT emissions in the amateur bands, shown on synthetic data
document:
  number: {ja: 計算例 8, en: Example 8}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  harmonics:
    kind: compliance
    title: {ja: 68.5 kHz の機器の高調波, en: Harmonics of a 68.5 kHz device}
    emissions:
      - {frequency: 137.0 kHz, level: {value: 28 dBµA/m, synthetic: true}}
      - {frequency: 1849.5 kHz, level: {value: -9 dBµA/m, synthetic: true}}
      - {frequency: 3562.0 kHz, level: {value: -1 dBµA/m, synthetic: true}}
      - {frequency: 7055.5 kHz, level: {value: -14 dBµA/m, synthetic: true}}
    at: {value: 10 m, assumed: true}
    limit: {use: fcc-15.209}
    service: {use: amateur}

  trace:
    kind: compliance
    title: {ja: 6.78 MHz の機器のスペクトル, en: Spectrum of a 6.78 MHz device}
    trace: {file: data/synthetic-trace.csv, synthetic: true}   # written by scripts/synthetic_trace.py
    at: {value: 3 m, assumed: true}
    antenna_factor:
      synthetic: true
      by_frequency: {100 kHz: 20 dB/m, 30 MHz: 18 dB/m, 100 MHz: 11 dB/m, 1400 MHz: 26 dB/m}
    cable_loss:
      synthetic: true
      by_frequency: {100 kHz: 0.1 dB, 30 MHz: 0.5 dB, 1400 MHz: 3.5 dB}
    limit: {use: fcc-15.209}
    service: {use: amateur}
