export interface Level {
  readonly name: string;
  readonly gems: number;
  /** Seconds. */
  readonly air: number;
  /** Colour bytes. */
  readonly earth: number;
  readonly gem: number;
  /** In the signs of cave.ts. */
  readonly map: readonly string[];
}

export const LEVELS: readonly Level[] = [
  {
    name: "TOPSOIL",
    gems: 8,
    air: 60,
    earth: 0x34,
    gem: 0xac,
    map: [
      "####################",
      "#@...O....*.O...O..#",
      "#..*.....O....*....#",
      "#....O.*.....O..O.*#",
      "#.O......  ........#",
      "############...O...#",
      "#..*..O...O....*...#",
      "#.O...*.  ..O......#",
      "#...O......*..O..*.#",
      "#D.....*...........#",
      "####################",
    ],
  },
  {
    name: "THE ROOST",
    gems: 9,
    air: 75,
    earth: 0x64,
    gem: 0xcc,
    map: [
      "####################",
      "#*.O..#..O.O.*#..O*#",
      "#.....#.......#....#",
      "#.b   ..*.@...   b.#",
      "#. *. #...O...# *. #",
      "#.    #.O.*.O.#    #",
      "#..O..###...###.O..#",
      "#.*....O..O..O...*.#",
      "#...b           ...#",
      "#*.......D........*#",
      "####################",
    ],
  },
  {
    name: "DEEP SEAM",
    gems: 14,
    air: 90,
    earth: 0x92,
    gem: 0x1e,
    map: [
      "####################",
      "#@.OOO..O*O.O..OO*O#",
      "#..O*O..*O*....O*..#",
      "#...............O..#",
      "######.#####O###.###",
      "#*..O..O..*#.#b   *#",
      "#.b    ....#*#  O  #",
      "#. *.* .OO..... *  #",
      "#.    b.**.O.#     #",
      "#*...........#*...D#",
      "####################",
    ],
  },
];
