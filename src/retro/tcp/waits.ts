import type { Behavior, Run } from "../../core/behavior.js";
import type { TcpClient } from "./client.js";
import { TCP_STATUS } from "./protocol.js";

/** What fn_tcp's WaitForData gives when the time is up. */
const TIMED_OUT = 0xff;

/** Ends on the first step for which `outcome`, told how many steps have passed, gives a number. */
function waitFor(outcome: (steps: number) => number | undefined): Behavior {
  return (_item) => {
    let steps = 0;
    const run: Run & { result?: number } = {
      update: () => ((run.result = outcome(++steps)) === undefined ? undefined : "done"),
    };
    return run;
  };
}

export function waitForConnection(client: TcpClient): Behavior {
  return waitFor(() => {
    const { connecting, status } = client.tcpState;
    return connecting ? undefined : status;
  });
}

export function waitForData(client: TcpClient, mostSteps: number): Behavior {
  return waitFor((steps) => {
    client.fetchWaiting(true);
    const { bufferLength, connected, connecting, status } = client.tcpState;
    if (bufferLength > 0) return TCP_STATUS.success;
    if (!connected && !connecting) return status;
    return steps >= mostSteps ? TIMED_OUT : undefined;
  });
}
