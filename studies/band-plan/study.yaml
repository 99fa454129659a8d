# Which WPT bands meet which services, by their fundamentals and by their harmonics.
format: 1
title:
  ja: WPT システムと他システムとの周波数の重なり
  en: Where WPT systems meet other services in frequency
document:
  number: {ja: 計算例 3, en: Example 3}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21

analyses:
  fundamentals:
    kind: bands
    title: {ja: 基本波, en: Fundamentals}
    systems:
      ev: &ev {use: ev-3kw, title: {ja: 電気自動車用 WPT, en: EV charging}}
      home: {use: home}
      charger: {use: charger-100khz}
      mobile-mf: {use: mobile-480khz}
      mobile-hf: {use: mobile-6.78mhz}
    services:
      jjy: {use: jjy}
      railway: {use: railway-systems}
      amateur: {use: amateur}
      maritime: {use: maritime-mf}
      navtex: {use: navtex}
      navdat: {use: navdat}
      am: {use: am-broadcast}
      fixed-mobile: {use: fixed-mobile-6.78mhz}
    guard: {value: 3 kHz, assumed: true}

  harmonics:
    kind: bands
    title: {ja: 長波帯 WPT の高調波, en: Harmonics of LF systems}
    systems:
      ev: *ev
      home: {use: home}
      charger: {use: charger-100khz}
    services:
      jjy: {use: jjy}
      amateur: {use: amateur}
      navtex: {use: navtex}
      navdat: {use: navdat}
      am: {use: am-broadcast}
    harmonics: {value: 5, assumed: true}
    guard: {from: fundamentals.guard}
