import * as vscode from 'vscode';

/** Something that owns subscriptions and disposes of them with itself. */
export class Owner implements vscode.Disposable {
  protected isDisposed = false;
  private readonly owned: vscode.Disposable[] = [];

  dispose(): void {
    this.isDisposed = true;
    for (const disposable of this.owned.splice(0).reverse()) disposable.dispose();
  }

  protected own(...disposables: vscode.Disposable[]): void {
    this.owned.push(...disposables);
  }

  protected emitter<T>(): vscode.EventEmitter<T> {
    const emitter = new vscode.EventEmitter<T>();
    this.own(emitter);
    return emitter;
  }
}
