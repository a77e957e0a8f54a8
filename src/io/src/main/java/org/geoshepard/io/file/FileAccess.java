package org.geoshepard.io.file;

/** Which other files a file may lead a reader to, by naming them or through a sidecar. Neither allows a URL. */
public enum FileAccess {
    /** Only files in its own folder or below, after symbolic links are resolved. For files that may not be trusted. */
    OWN_FOLDER,
    /** Any local file that the user could have named. */
    ANY_FOLDER
}
