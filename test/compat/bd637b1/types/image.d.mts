/// <reference lib="dom" />
/** Something that is not warped, or not wholly. */
interface Skipped {
    element: Element;
    /** Why, and what to do about it. */
    reason: string;
}

/** What came of preparing a document. */
interface Prepared {
    /** Puts the original elements back. Call it after `destroy()`, or follow it with `refresh()`. */
    restore(): void;
    /** What was left as it is, and why. */
    skipped: Skipped[];
}

/** The options of `meshImages`. */
interface MeshImagesOptions {
    /** The cells along each picture's longer side, from 1 to 100. More bend finer and draw slower. By default 20. */
    cells?: number;
}
/**
 * Turns each `<image>` into a mesh of triangles that a warp can bend. Call it before `new Warp`,
 * or follow it with `refresh()`.
 */
declare function meshImages(root: Element | Document | string, options?: MeshImagesOptions): Promise<Prepared>;

export { meshImages };
export type { MeshImagesOptions, Prepared };
