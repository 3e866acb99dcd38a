import type { Host } from '@ductile/tcl';

const ERASE_TO_END = '\x1b[K';

/** The script's output, and below it one status line that gives way to all other text. */
export class Screen {
  private showsStatus = false;
  private isMidLine = false;

  constructor(
    private readonly write: Host['print'],
    private readonly isVisible: Readonly<Record<'stdout' | 'stderr', boolean>>,
  ) {}

  print(stream: 'stdout' | 'stderr', text: string): void {
    if (this.isVisible[stream] && text !== '') {
      this.clearStatus();
      this.isMidLine = !text.endsWith('\n');
    }
    this.write(stream, text);
  }

  /** Ends a line that the script left unfinished on the terminal. */
  startLine(): void {
    this.clearStatus();
    if (this.isMidLine) this.print(this.isVisible.stderr ? 'stderr' : 'stdout', '\n');
  }

  /** A terminal has shown `^C` where its cursor stood. */
  noteInterrupt(): void {
    this.isMidLine = this.isVisible.stderr && !this.showsStatus;
  }

  /** A message of our own, on its own line. */
  report(message: string): void {
    this.startLine();
    this.print('stderr', `${message}\n`);
  }

  /** Does nothing while the script is part-way through a line. */
  showStatus(text: string): void {
    if (this.isMidLine) return;
    this.write('stderr', `\r${text}${ERASE_TO_END}`);
    this.showsStatus = true;
  }

  clearStatus(): void {
    if (this.showsStatus) this.write('stderr', `\r${ERASE_TO_END}`);
    this.showsStatus = false;
  }
}
