import type { Language, Texts } from './language';

export const cliTexts = {
  overview: {
    es: (commands: string) =>
      `Uso: malaga ORDEN [opciones]\n\n${commands}\n\n«malaga ORDEN --help» explica cada orden. For English, add --lang en.\nCódigos de salida: 0 hecho, 1 entrada rechazada, 2 uso incorrecto.`,
    en: (commands: string) =>
      `Usage: malaga COMMAND [options]\n\n${commands}\n\n"malaga COMMAND --help" explains each command.\nExit codes: 0 done, 1 input refused, 2 wrong usage.`,
  },
  unknownCommand: {
    es: (name: string) => `No existe la orden «${name}».`,
    en: (name: string) => `There is no command "${name}".`,
  },
  unknownFlag: {
    es: (flag: string, command: string) => `No existe la opción ${flag}. Vea «malaga ${command} --help».`,
    en: (flag: string, command: string) => `There is no option ${flag}. See "malaga ${command} --help".`,
  },
  missingValue: {
    es: (flag: string) => `La opción ${flag} necesita un valor.`,
    en: (flag: string) => `The option ${flag} needs a value.`,
  },
  steps: { es: 'Pasos', en: 'Steps' },
  warnings: { es: 'Avisos', en: 'Warnings' },
  alternatives: { es: 'Alternativas', en: 'Alternatives' },
} satisfies Texts;

export const markHelp: Record<Language, string> = {
  es: `Uso: malaga mark "Apellidos, Nombre" [opciones]
     malaga mark --title "Título" [opciones]
     malaga mark --jsonl < pedidos.jsonl

  --title TEXTO       título
  --class CLASE       número de clasificación
  --type TIPO         person (por omisión), body o meeting
  --language CÓDIGO   idioma del libro (spa, eng…)
  --year, --publisher, --volume, --copy
  --json              la respuesta completa, en JSON
  --jsonl             un pedido JSON por línea, una respuesta por línea
  --lang en           mensajes en inglés`,
  en: `Usage: malaga mark "Surname, Forename" [options]
       malaga mark --title "Title" [options]
       malaga mark --jsonl < requests.jsonl

  --title TEXT        title
  --class CLASS       class number
  --type TYPE         person (default), body or meeting
  --language CODE     the book's language (spa, eng…)
  --year, --publisher, --volume, --copy
  --json              the whole answer, as JSON
  --jsonl             one JSON request a line, one answer a line
  --lang en           messages in English`,
};
