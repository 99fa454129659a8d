# 基本波及び高調波と、他システムの周波数帯との重なり。
# Which fundamentals and harmonics fall in, or next to, which services' bands.
format: 1
title: {ja: 85 kHz 帯 WPT の周波数関係, en: The 85 kHz band and other services}

analyses:
  plan:
    kind: bands
    title: {ja: 基本波及び高調波, en: Fundamental and harmonics}
    systems:
      charger: {title: {ja: 85 kHz 帯 WPT, en: 85 kHz WPT}, band: 79-90 kHz}
    services:                       # 識別名は wptreport catalogue で確認できる / `wptreport catalogue` lists the others
      jjy: {use: jjy}
      navtex: {use: navtex}
      amateur: {use: amateur}
    harmonics: 6                    # 考慮する最高次数 / the highest order that counts
    guard: {value: 2 kHz, assumed: true}          # 隣接とみなす周波数差 / this near is adjacent
