# 漏えいレベルと許容値との比較。数値は模擬データである。実測値に置き換え、synthetic を削除すること。
# Emissions against a limit. The levels are synthetic: put in your measurements, and drop `synthetic`.
format: 1
title: {ja: 85 kHz 帯 WPT の漏えいレベル, en: Emissions of an 85 kHz WPT device}

analyses:
  emissions:
    kind: compliance
    title: {ja: 基本波及び高調波, en: Fundamental and harmonics}
    emissions:                      # トレースを用いる場合は trace: trace.csv / or trace: trace.csv
      - {frequency: 85 kHz, level: {value: 30 dBµA/m, synthetic: true}}
      - {frequency: 255 kHz, level: {value: 2 dBµA/m, synthetic: true}}
      - {frequency: 595 kHz, level: {value: -12 dBµA/m, synthetic: true}}
    at: 10 m                        # 測定距離 / the distance of the measurement
    limit: {use: fcc-15.209}        # 識別名は wptreport catalogue で確認できる / `wptreport catalogue` lists the others
