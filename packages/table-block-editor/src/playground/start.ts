// One script is both the page and its worker, so that the file holds the parsers once.
void (typeof document === 'undefined'
  ? import('./serve-jobs.js')
  : import('./open-page.js'))
