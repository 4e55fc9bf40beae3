import {loader} from 'fumadocs-core/source'
import {docs} from '../.source/server.ts'

export const source = loader({baseUrl: '/', source: docs.toFumadocsSource()})
