# 近傍での測定値から遠方の電磁界を推定する。数値は模擬データである。実測値に置き換え、synthetic を削除すること。
# The distant field, from readings close by. The levels are synthetic: put in yours, and drop `synthetic`.
format: 1
title: {ja: 10 m 法の測定値による遠方界の推定, en: The far field from readings at 10 m}

analyses:
  site:
    kind: estimate
    title: {ja: 10 m 法, en: The 10 m site}
    frequency: 85 kHz
    height: 0.8 m                   # 送受電コイルの中間の高さ / of the middle between the coils
    readings:                       # CSV ファイルなら readings: site.csv / or the name of a CSV file
      - {distance: 10 m, height: 1 m, component: vertical, level: {value: 58.2 dBµA/m, synthetic: true}}
      - {distance: 10 m, height: 4 m, component: vertical, level: {value: 53.6 dBµA/m, synthetic: true}}
      - {distance: 10 m, height: 4 m, component: radial, level: {value: 55.9 dBµA/m, synthetic: true}}
      - {distance: 10 m, height: 1 m, component: tangential, level: {value: 24.0 dBµA/m, synthetic: true}}
    uncertainty: 1 dB               # 測定値一つの標準偏差 / the standard deviation of one reading
    points:
      far: {distance: 3 km, height: 1 m}
