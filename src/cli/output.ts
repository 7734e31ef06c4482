import { Option } from 'commander';

export interface OutputOptions {
  json?: boolean;
}

export const jsonOption = new Option('--json', 'print the result as JSON');

export function printResult({ json }: OutputOptions, result: object, text: string): void {
  console.log(json ? JSON.stringify(result) : text);
}
