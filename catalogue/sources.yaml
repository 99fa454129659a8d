# Works that the methods and the catalogue rest on. Any study may cite them by these keys.
sources:
  railway-wg:
    author:
      ja: 日本鉄道電気技術協会 ワイヤレス電力伝送システムと鉄道設備共存検討会
      en: 日本鉄道電気技術協会 (study group on the coexistence of WPT and railway equipment)
    title: ワイヤレス電力伝送システムと鉄道設備との共用に関する検討の経緯と結果
    year: {ja: 日付の記載なし（2023年3月17日までのデータによる）, en: "undated, with data to 17 March 2023"}
    note: {ja: "", en: "In Japanese. The course and results of a study on sharing between WPT systems and railway equipment"}
  bwf-2014:
    author: {ja: ブロードバンドワイヤレスフォーラム, en: Broadband Wireless Forum}
    title: ワイヤレス電力伝送（WPT）システムと他システムとの周波数共用検討について
    publisher:
      ja: 電波利用環境委員会 ワイヤレス電力伝送作業班（第5回）資料
      en: paper for the fifth meeting of the WPT working group
    year: {ja: 2014年3月27日, en: 27 March 2014}
    note: {ja: "", en: In Japanese. Frequency-sharing studies between WPT systems and other systems}
  p372:
    author: ITU-R
    title: {ja: 勧告 ITU-R P.372, en: Recommendation ITU-R P.372}
    year: {ja: 第13版, en: edition 13}
    note: {ja: 係数は公開されている実装によった, en: The coefficients were taken from published implementations}
  sm2028:
    author: ITU-R
    title: {ja: 勧告 ITU-R SM.2028-0, en: Recommendation ITU-R SM.2028-0}
    year: 2012
    note: {ja: 式と表は公開されている実装（pycraf）によった, en: "The relations were read in an implementation, pycraf"}
  amateur-bands:
    author: {ja: 総務省, en: Ministry of Internal Affairs and Communications}
    title: {ja: アマチュア局の周波数帯（平成21年総務省告示第126号）, en: "Japan's amateur bands, Notice 126 of 2009"}
    year: {ja: 2020年4月21日の拡大後, en: as widened on 21 April 2020}
    note: {ja: 解説記事及び転載資料によった, en: Read in reprints and commentaries}
  jjy:
    author: {ja: 情報通信研究機構, en: National Institute of Information and Communications Technology}
    title: {ja: 標準電波 JJY の案内, en: Web page on the JJY time signal}
    year: {ja: 版の表示なし, en: undated}
  radio-act-rules:
    title: {ja: 電波法施行規則 第2条, en: "Regulations for Enforcement of the Radio Act (Japan), Article 2"}
    year: {ja: 版は未確認, en: edition not checked}
    note: {ja: 引用資料によった, en: Read in quotations}
  notice-70:
    author: {ja: 総務省, en: Ministry of Internal Affairs and Communications}
    title: {ja: 平成28年総務省告示第70号, en: Notice 70 of 2016}
    year: {ja: 2016年3月15日, en: 15 March 2016}
  fcc-15:
    author: Federal Communications Commission
    title: 47 CFR 15.209 and 15.31(f)(2)
    year: {ja: 2018年版, en: text of 2018}
    note: {ja: 転載資料によった, en: Read in reprints}
  fcc-18:
    author: Federal Communications Commission
    title: 47 CFR Part 18
    year: {ja: 2017年版～2025年1月版, en: texts of 2017 to January 2025}
    note: {ja: 転載資料によった, en: Read in reprints}
  erc-70-03:
    author: CEPT
    title: "ERC Recommendation 70-03, Annex 9: Inductive applications"
    year: {ja: 版の表示なし, en: edition not shown}
    note:
      ja: 140 kHz 以上の値とノッチは、スイスの RIR1005-01（第5.0版、2018年）及びフランスの決定 2007-1065 によった
      en: "The notches and the values above 140 kHz are from Switzerland's RIR1005-01 (edition 5.0, 2018) and France's Décision 2007-1065"
  icnirp-2010:
    author: ICNIRP
    title: {ja: 低周波電磁界のばく露ガイドライン（表3、表4）, en: "Exposure guidelines for low frequencies, Tables 3 and 4"}
    publisher: Health Physics 99(6), 818–836
    year: 2010
  icnirp-2020:
    author: ICNIRP
    title: {ja: 高周波電磁界のばく露ガイドライン, en: Exposure guidelines for radio frequencies}
    publisher: Health Physics 118, 483–524
    year: 2020
    note: {ja: 書籍に転載された表によった, en: Read in a book's reprint of the table}
  ohira:
    author: {ja: 大平 孝, en: T. Ohira}
    title: {ja: 『フリス』と『kQ』, en: 「フリス」と「kQ」}
    year: {ja: 2018年12月6日の ITU-R 研究会に基づく解説, en: an article from a talk of 6 December 2018}
    note: {ja: "", en: In Japanese}
  hatono:
    author: {ja: 鳩野 敦生, en: A. Hatono}
    title: {ja: 無線電力伝送における漏洩電磁波の評価方法, en: Estimation for Leakage Electro-magnetic Waves of Wireless Power Transfer Systems}
    year: {ja: 発行年は未確認, en: year not checked}
    note: {ja: "", en: In Japanese}
  p2040:
    author: ITU-R
    title: {ja: 勧告 ITU-R P.2040-3（表3）, en: "Recommendation ITU-R P.2040-3, Table 3"}
    year: 2023
    note: {ja: 係数は公開されている実装によった, en: The coefficients were taken from published implementations}
  p2040-4:
    author: ITU-R
    title: {ja: 勧告 ITU-R P.2040-4, en: Recommendation ITU-R P.2040-4}
    year: {ja: 発行年は未確認, en: year not checked}
    note: {ja: 係数は公開されている実装によった, en: The coefficients were taken from published implementations}
  p2109:
    author: ITU-R
    title: {ja: 勧告 ITU-R P.2109, en: Recommendation ITU-R P.2109}
    year: {ja: 第1版及び第2版, en: editions 1 and 2}
    note: {ja: 式と係数は公開されている実装によった, en: The equations were taken from published implementations}
  yamaguchi:
    author: {ja: 山口 晃治、花澤 理宏、林 俊光、遠藤 哲夫、本間 幸洋、須賀 良介、橋本 修, en: 山口 晃治 and others}
    title: 空間伝送型ワイヤレス電力伝送に対応した電波伝搬シミュレーションの開発
    year: {ja: 発行年は未確認, en: year not checked}
    note: {ja: "", en: In Japanese. Propagation simulation for beam wireless power transfer}
