/** The whole script as one function, or that function's text. web/script.mjs hands it to every chunk. */
declare const newsvendorProgram: string | (() => void);
