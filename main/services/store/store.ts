/** One value of the user's, kept in a file or in a browser. */
export interface Store<Data> {
  read(): Data;
  /** Applies `change` to the latest saved value. */
  update(change: (data: Data) => Data): Promise<Data>;
  /** Resolves when every update so far has ended. */
  settled(): Promise<void>;
}
