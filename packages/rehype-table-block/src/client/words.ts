/** All that the controls say. Each default is in the page's language, if that is known, and else as shown. */
export interface Words {
  /** The label of the search box: `'Filter'`. */
  filter: string
  /** What the search found: `'{shown} of {total} rows'`. */
  count: string
  /** The name of the menu above cards, and of the button in a heading that has no text: `'Sort'`. */
  sort: string
  /** What a search says that found nothing: `'No matches'`. If you give `count`, that is the default. */
  none?: string
  /** The name of a row's link: `'Link to {row}'`. */
  link?: string
  /** The name of a wrapper whose table has no caption: `'Table'`. */
  table?: string
}

/** By language, in the order of `Words`. Counts are worded so that they need no plural. These are model-written. */
const spoken: Record<string, string | undefined> = {
  en: 'Filter|{shown} of {total} rows|Sort|No matches|Link to {row}|Table',
  ar: 'تصفية|الصفوف: {shown} من {total}|فرز|لا نتائج|رابط إلى {row}|جدول',
  de: 'Filtern|{shown} von {total} Zeilen|Sortieren|Keine Treffer|Link zu {row}|Tabelle',
  es: 'Filtrar|{shown} de {total} filas|Ordenar|Sin resultados|Enlace a {row}|Tabla',
  fr: 'Filtrer|Lignes : {shown} sur {total}|Trier|Aucun résultat|Lien vers {row}|Tableau',
  ja: '絞り込み|{total} 行中 {shown} 行|並べ替え|該当なし|{row} へのリンク|表',
  ko: '필터|{total}개 행 중 {shown}개|정렬|결과 없음|{row} 링크|표',
  pt: 'Filtrar|{shown} de {total} linhas|Ordenar|Sem resultados|Link para {row}|Tabela',
  ru: 'Фильтр|Строк: {shown} из {total}|Сортировать|Ничего не найдено|Ссылка на {row}|Таблица',
  Hans: '筛选|{shown} 行，共 {total} 行|排序|无结果|链接到 {row}|表格',
  Hant: '篩選|{shown} 列，共 {total} 列|排序|無結果|連結至 {row}|表格'
}

export function wordsOf(lang = 'en'): Required<Words> {
  const {language, script = ''} = new Intl.Locale(lang).maximize()
  const line = spoken[language] ?? spoken[script] ?? spoken.en ?? ''
  const [filter = '', count = '', sort = '', none = '', link = '', table = ''] =
    line.split('|')
  return {filter, count, sort, none, link, table}
}

/** The language that the nearest `lang` names, if it is one. */
export function languageOf(table: HTMLTableElement): string | undefined {
  try {
    return Intl.getCanonicalLocales(
      table.closest<HTMLElement>('[lang]')?.lang.replaceAll('_', '-')
    )[0]
  } catch {
    return undefined
  }
}
