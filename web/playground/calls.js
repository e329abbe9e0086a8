// Calls the functions of a worker as if they were here.

export function serve(functions) {
  self.onmessage = async ({ data: [name, ...values], ports: [port] }) => {
    try {
      port.postMessage({ value: await functions[name](...values) });
    } catch (error) {
      // The last line of Python's traceback names the cause.
      port.postMessage({ error: String(error.message ?? error).trim().split("\n").at(-1).replace(/^ValueError: /, "") });
    }
  };
}

export function call(worker, ...request) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(request, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => ("error" in data ? reject(new Error(data.error)) : resolve(data.value));
    worker.onerror = () => reject(new Error("a part of this page could not be loaded"));
  });
}

// Returns a function that asks for `work` after a pause. Runs never overlap, and requests made meanwhile count as one.
export function whenIdle(pause, work) {
  let timer, isWaiting = false, queue = Promise.resolve();
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (isWaiting) return;
      isWaiting = true;
      queue = queue.then(() => ((isWaiting = false), work()));
    }, pause);
  };
}
