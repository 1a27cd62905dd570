/** The text of the whole script, in pieces. web/script.mjs hands this to every chunk. */
declare function programText(): Iterable<string>;
