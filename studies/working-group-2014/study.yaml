# The scope and the order of the 2014 deck, as one report and one set of slides.
format: 1
title:
  ja: WPT システムと他システムとの周波数共用検討（2014 年）の再計算
  en: The 2014 study of WPT and other radio systems, recomputed
document:
  number: {ja: 計算例 16, en: Example 16}
  author: {ja: wptreport プロジェクト, en: The wptreport project}
  date: 2026-12-21
  calendar: japanese

include:
  - {study: ../band-plan, title: {ja: 対象システムと周波数帯, en: Systems and bands}}
  - {study: ../radio-clock, title: {ja: 電波時計, en: Radio clocks}}
  - {study: ../railway-ats, title: {ja: ATS, en: Automatic train stops}}
  - {study: ../railway-inductive-radio, title: {ja: 誘導無線, en: Inductive train radio}}
  - {study: ../amateur-radio, title: {ja: アマチュア無線, en: Amateur radio}}
  - {study: ../navtex, title: {ja: 船舶無線, en: Maritime radio}}
  - {study: ../am-broadcast, title: {ja: 中波ラジオ放送, en: AM broadcasting}}
