# Works that the methods and the catalogue rest on. Any study may cite them by these keys.
sources:
  railway-wg:
    author:
      ja: 日本鉄道電気技術協会 ワイヤレス電力伝送システムと鉄道設備共存検討会
      en: 日本鉄道電気技術協会 (study group on the coexistence of WPT and railway equipment)
    title: ワイヤレス電力伝送システムと鉄道設備との共用に関する検討の経緯と結果
    note: {ja: "", en: "In Japanese. The course and results of a study on sharing between WPT systems and railway equipment"}
  bwf-2014:
    author: {ja: ブロードバンドワイヤレスフォーラム, en: Broadband Wireless Forum}
    title: ワイヤレス電力伝送（WPT）システムと他システムとの周波数共用検討について
    publisher:
      ja: 電波利用環境委員会 ワイヤレス電力伝送作業班（第5回）資料
      en: paper for the fifth meeting of the WPT working group
    year: {ja: 2014年3月27日, en: 27 March 2014}
    note: {ja: "", en: In Japanese. Frequency-sharing studies between WPT systems and other systems}
