/** What a heading says of its column, in the commoner languages of tills and shops. Values have a say too. */

export type Role =
  | "sold-out"
  | "void"
  | "refund"
  | "closed"
  | "open"
  | "status"
  /** Units, in falling order of certainty: "Units sold", "Quantity", "Sales". */
  | "sold"
  | "quantity"
  | "count"
  /** Names of products, likewise: "Item", "Description", "SKU", "Category". */
  | "product"
  | "description"
  | "code"
  | "category"
  | "site"
  | "place"
  | "weather"
  | "event"
  | "forecast"
  | "calendar"
  | "money"
  | "people"
  | "identifier"
  | "other";

/** Lower-case words with single spaces and no accents: "Qté_Vendue" and "qteVendue" give "qte vendue". */
export function plainHeading(name: string): string {
  return name
    .replace(/ \([A-Z]+\)$/, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .normalize("NFKD")
    .replace(/([a-z])\p{M}+/gu, "$1")
    .normalize("NFC")
    .replace(/[^\p{L}\p{M}\d#%\p{Sc}]+/gu, " ")
    .trim();
}

/** Matches any of some whole `words`, or any of some `stems` wherever they stand, as in compounds. */
function anyOf(words: string, stems = ""): RegExp {
  const either = (list: string) => list.trim().split(/\s+/).join("|").replaceAll("_", " ?");
  return new RegExp(`(?:^| )(?:${either(words)})(?: |$)${stems && `|${either(stems)}`}`, "u");
}

/** Matches a heading that is just one of the words, as "Day" is and "Soup of the day" is not. */
const only = (words: string) =>
  new RegExp(
    `^(?:is |(?:order|sales?|transaction) )?(?:${words.split(/\s+/).join("|").replaceAll("_", " ?")})(?: (?:n[or]|num|number|name))?$`,
  );

export const dateParts = {
  year: only("year yr yyyy jahr annee an ano anno jaar rok ar yil tahun год 年 年份 년 연도"),
  month: only("month mnth mm monat mois mes mese maand miesiac ay bulan месяц 月 月份 월"),
  day: only("day dd day_of_(?:the_)?month tag jour dia giorno dag dzien gun tanggal день число 日 일"),
  week: only(
    "(?:iso_|calendar_|year_)?week wk week_of_(?:the_)?year kw (?:kalender)?woche semaine semana settimana неделя 週 周 주",
  ),
};
export const periodHeading = only("period periode periodo t time");

export const dateHeading = anyOf(
  "data day tag jour dia dag dato ds dt when at",
  "date datum fecha time yyyy tarih tanggal ngay дата 日期 日付 日時 月日 时间 날짜 일자",
);
/** Dates of something other than the sale. */
export const otherDateHeading = anyOf(
  "due paid dob pago",
  "ship dispatch requir fulfil updat modif expir manufactur birth cancel refund return launch join sign_up regist restock export payment paiement zahlung versand envio",
);

const productWords =
  "item produ[ck]t produit produto produk prodott arti[ck] artigo barang urun товар номенклатур 商品 产品 品名 상품 품목 제품";
const code = anyOf(
  "id code key no nr num number numero # cod codigo ref",
  "nummer код 编号 编码 番号 コード 번호 코드",
);
const productCode = anyOf("sku plu upc ean gtin asin barcode stock_code", "артикул");
const product = anyOf(
  "dish meal plat plato piatto prato gericht var[ae] tuote termek towar zbozi",
  `${productWords} メニュー 菜品 메뉴`,
);
const food = anyOf(
  "coffee pizza drink food bread cake flavou?r beverage menu drug book loaf buns? cones? pies? cookies?",
);
const site = anyOf(
  "store shop branch location outlet site restaurant cent(?:er|re) cafe canteen school warehouse laden tienda loja magasin negozio winkel toko sklep",
  "filial standort sucursal cabang магазин 店 매장 지점",
);
const place = anyOf(
  "city country region state district province zone area county town stadt land ville pays ciudad pais cidade regiao",
  "город регион",
);
const category = anyOf(
  "type size brand group family class department dept (?:product|item)_line menu$ tipo typ famil[il][ael]+",
  "[ck]ategor gruppe groep категор группа 分类 类别 分類 カテゴリ 분류",
);
const weather = anyOf(
  "a?temp t(?:max|min|avg) rain snow wind sun sky hum prcp regen pluie lluvia chuva meteo clima",
  "temperat weather wetter rainfall precip niederschlag sunshine sonnen wind_speed windgeschw cloud bewoe?lk humid погод температур 天気 天气 気温 气温 降水 날씨 기온 강수",
);
const event = anyOf(
  "events? strike festival offer featured deal ferien ferie festivo",
  "holiday feiertag schulferien feriado vacan promo campaign aktion праздник акция 祝日 节假日 促销 휴일",
);
const forecast = anyOf(
  "plan planned budget expected yhat",
  "forecast predict prognos previs pronostic прогноз 予測 预测",
);
const calendar = only(
  "(?:day_of_(?:the_)?week|week_day)s? dow wochentag jour_(?:de_la_)?semaine dia_(?:de_la_|da_)?semana week_?end working_day day_type day_of_year quarter season hour (?:hour|time)_of_day hr minute stunde heure hora (?:uhr)?zeit month_year year_month 曜日 星期 요일",
);
const person = anyOf(
  "customers? clients? clientes? guests? visitors? covers staff employees? members? users? people persons? cashiers? server waiter seller sales_(?:person|rep|man) vendedor footfall head_count",
  "kunde gaste besucher mitarbeiter verkaufer клиент 客 人数 고객",
);

const status = anyOf("statut estado stato durumu? tila stav valid", "status статус 状态 상태");

const marks: [Role, RegExp][] = [
  [
    "sold-out",
    anyOf(
      "oos",
      "sold_out sell_out stock_out out_of_stock ran_out ausverkauft agotado epuise esgotado esaurito uitverkocht 完売 售罄 품절",
    ),
  ],
  [
    "void",
    anyOf(
      "void(?:ed|s)? deleted",
      "cancel(?!l?able) storn annul anulad anulow makuler iptal отмен 取消 キャンセル 취소",
    ),
  ],
  ["refund", anyOf("returns? returned", "refund retour erstatt devol rembours возврат 返品 退货 반품")],
  ["closed", only("closed shop_closed store_closed geschlossen ferme cerrado")],
  ["open", only("open opened geoffnet ouvert abierto")],
];

/** The first rule that a heading meets gives its role. A rule with several patterns needs them all. */
type Rules = [Role | undefined, ...RegExp[]][];

const calendarRules: Rules = [calendar, periodHeading, ...Object.values(dateParts)].map((pattern) => [
  "calendar",
  pattern,
]);

const sold = anyOf(
  "sold demand vendue?s? vendid[ao]s? vendut[aeio] verkocht terjual permintaan myyty solgt salda? sprzedano prodano eladott",
  "verkauft verkaufsmenge absatz nachfrage demanda продано 販売数 販売個数 売上数 销量 销售数量 판매량 판매수량",
);
const quantity = anyOf(
  "qty qte qtde? qta cant units pieces pcs stk stue?ck unidades aantal antal adet ilosc jumlah so_luong kpl maara darab mennyiseg mnozstvi sztuk miktar",
  "quantit cantidad quantidade menge anzahl stue?ckzahl колич кол_во 数量 個数 수량",
);
const count = anyOf(
  "sales? actuals? count cnt orders items portions meals transactions volume ventes ventas vendas vendite",
  "verkauf продаж",
);
const amount = new RegExp([sold, quantity, count].map(({ source }) => source).join("|"), "u");
const price = anyOf(
  "costs? costo cout kosten cogs tax(?:es)? vat tips? fees? mrp rate mwst tva iva eur usd gbp",
  "price preis prix precio preco prezzo prijs harga cena fiyat hinta revenue revenu profit margin gewinn benefic lucro прибыль 利润 利益 成本 \\p{Sc} цена 价 価 가격 단가",
);
const takings = anyOf(
  "amount amt net gross subtotal money takings turnover income payment paid discounts? shipping freight cash valor montant importe?o? ca kassa kasse caisse caja tutar",
  "umsatz betrag einnahme erlos rabatt ingreso omzet сумма выручка 金額 金额 销售额 売上 금액 매출",
);
/** Amounts, but not those of this row's sales. */
const otherAmount = anyOf(
  "per_(?:unit|pack|case|box) on_hand left baked made produced received cumulative running rolling ytd lag avg average mean size age rating %",
  "stock inventor bestand reorder wast leftover unsold spoil remain prepared previous last_(?:year|week) остат 在庫 库存 廃棄 재고",
);
const receipt = anyOf(
  "receipt transaction order orden pedido commande bestellung invoice ticket bill bon beleg",
  "rechnung чек",
);
const aboutTheSale = anyOf(
  "cash card tender gender sex notes? comments? remarks? currency unit uom options? channel device source email address vendor supplier segment mode method shift tax url image date time datum fecha (?:part|period)_(?:of_)?day day_part",
  "pay zahl pago pagamento paiement modifier ingredient ship billing discount bemerkung оплат 支付",
);

const numberRules: Rules = [
  ...marks,
  ["forecast", forecast],
  ["event", /discount|rabatt/, anyOf("% pct percent rate flag applied")],
  ["money", price],
  ["other", otherAmount, amount],
  ["sold", sold],
  ["quantity", quantity],
  ["people", person, /^(?:num|number|no|#) /],
  ["count", anyOf("(?:num|number|no|#)_(?:of|orders|items|sales|meals)")],
  ["code", productCode],
  ["site", site, code],
  ["code", product, code],
  ["identifier", code, / |id/],
  ["money", takings],
  ["people", person],
  ["count", count],
  // A "Snow cone" is no weather, and a "Holiday loaf" no holiday.
  [undefined, food, /sun|snow|holiday/],
  ["weather", weather],
  ["event", event],
  ["status", status],
  ["other", otherAmount],
  ["money", anyOf("total totale summe gesamt")],
  ...calendarRules,
  ["site", new RegExp(`^(?:${site.source})$`, "u")],
  ["code", product],
  ["category", category],
  ["identifier", receipt],
  ["identifier", anyOf("index row line unnamed check table zip phone")],
];

const textRules: Rules = [
  ...marks,
  ["weather", weather],
  ["forecast", forecast],
  ["event", event],
  ["status", status],
  ...calendarRules,
  ["other", person],
  ["other", aboutTheSale],
  ["other", site, category],
  ["category", category],
  ["code", productCode],
  ["code", product, code],
  ["product", product],
  ["site", site],
  ["place", place],
  ["identifier", code],
  ["product", food],
  ["description", anyOf("desc title", "descri bezeichnung designation libelle omschrijving наименован 名称")],
  ["identifier", receipt],
];

export function roleOf(heading: string, holdsNumbers: boolean): Role | undefined {
  const rules = holdsNumbers ? numberRules : textRules;
  return rules.find(([, ...patterns]) => patterns.every((pattern) => pattern.test(heading)))?.[0];
}

/** Whether a heading speaks only of amounts, as "Total units sold" does and "Buns sold" does not. */
export function isGeneric(heading: string): boolean {
  const filler =
    /^(?:total|gesamt|net|daily|of|de|per|day|num|number|no|line|lineitem|item|order|ordered|shipped|kg|#)$/;
  return heading
    .split(" ")
    .every((word) => filler.test(word) || /sold|quantity|count/.test(roleOf(word, true) ?? ""));
}
