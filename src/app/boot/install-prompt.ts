/** The browser's offer to install the app. It can be shown once. */
export interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

// The boot script and the app are separate bundles, so the offer passes between them on `window`.
const page = window as { ownoddsInstall?: Event };

/** Keeps the browser from showing its own bar, which would come before any result. */
export function holdInstallPrompt(): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    page.ownoddsInstall = event;
  });
}

/** Hands over the offer that is held, and any that comes later. */
export function watchInstallPrompt(take: (offer?: InstallPrompt) => void): void {
  const handOver = (): void => take(page.ownoddsInstall as InstallPrompt | undefined);
  addEventListener('beforeinstallprompt', handOver);
  handOver();
}
