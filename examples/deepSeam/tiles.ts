// The cave's pictures, as a font for ANTIC mode 5. Each is two glyphs of four pixels by eight.

/** A pixel's two bits choose its colour: the background, earth, stone, or the last, which is a gem's or a lamp's. */
const INKS = " :o#";

const SHEETS = [
  [
    "air      earth    wall     rock     gem      glint    shut     open    ",
    "         ::: :::: ooo oooo   oooo      ##       ##    oooooooo ########",
    "         :::::::: ooo oooo  oooooo    #o##     ####   o::::::o #      #",
    "         : :::: :          oo ooooo  #o####   ###o##  o: :: :o # oooo #",
    "         ::::::::  ooooooo o oooooo #o###### ###o#### o: :: :o # o  o #",
    "         :::: :::  ooooooo ooooooo: ######## ##o##### o::::::o # o  o #",
    "         ::::::::          oooooo::  ######   ####o#  o::::o:o # o  o #",
    "         :: ::::  ooo oooo  ooo:::    ####     ####   o::::::o # o  o #",
    "         :::::::: ooo oooo   ::::      ##       ##    o::::::o # o  o #",
  ],
  [
    "stand    right    left     batUp    batDown  ouch    ",
    "  ####     ####     ####   #      #          #  ##  #",
    " ######    ###### ######   ## oo ##   o  o    #    # ",
    "  o  o     oo o     o oo   ########   ####     o  o  ",
    "  oooo     oooo     oooo    # ## #   # ## #  #  oo  #",
    " ######   #####o   o#####    ####   ######## #  oo  #",
    "o #### o o ####     #### o    ##    ## ## ##   o  o  ",
    "  #  #    ##  #     #  ##           #      #  #    # ",
    " oo  oo   o   oo   oo   o                    #  ##  #",
  ],
];

export type Picture =
  | ("air" | "earth" | "wall" | "rock" | "gem" | "glint" | "shut" | "open")
  | ("stand" | "right" | "left" | "batUp" | "batDown" | "ouch");

/** With this bit, a cell's last ink is the lamp's colour. */
const LAMP = 0x80;
const LIT: readonly string[] = ["stand", "right", "left", "batUp", "batDown", "ouch", "open"];

const pictures = SHEETS.flatMap(([names, ...rows]) =>
  names!
    .trim()
    .split(/ +/)
    .map((name, index) => ({ name, rows: rows.map((row) => row.slice(9 * index, 9 * index + 8)) })),
);

const toByte = (pixels: string): number => [...pixels].reduce((byte, ink) => 4 * byte + INKS.indexOf(ink), 0);

export const TILE_FONT = new Uint8Array(1024);
TILE_FONT.set(pictures.flatMap(({ rows }) => [0, 4].flatMap((x) => rows.map((row) => toByte(row.slice(x, x + 4))))));

/** The screen code of each picture's left half. The right half's is the next. */
export const CODES = Object.fromEntries(
  pictures.map(({ name }, index) => [name, 2 * index + (LIT.includes(name) ? LAMP : 0)]),
) as Record<Picture, number>;
