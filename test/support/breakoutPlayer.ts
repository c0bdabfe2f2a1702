/** Plays Breakout through its inputs until a banner ends the game. `steer` is told where the paddle should be. */
export function playBreakout(play, steer) {
  for (let step = 0; step < 60 * 600 && !play.game.find("banner"); step++) {
    const [lowest] = play.getAll({ tag: "ball" }).sort((a, b) => b.y - a.y);
    // Off centre by an amount that keeps changing, so that the ball does not repeat its path.
    if (lowest) steer(lowest.x + ((Math.floor(step / 97) % 7) - 3) * 11);
    else play.press("Space");
    play.step();
  }
  return play.get("banner").text;
}
